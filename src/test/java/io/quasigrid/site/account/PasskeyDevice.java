package io.quasigrid.site.account;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apache.commons.codec.digest.DigestUtils.sha256;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.cbor.databind.CBORMapper;
import com.webauthn4j.converter.AttestedCredentialDataConverter;
import com.webauthn4j.converter.util.ObjectConverter;
import com.webauthn4j.data.attestation.authenticator.AAGUID;
import com.webauthn4j.data.attestation.authenticator.AttestedCredentialData;
import com.webauthn4j.data.attestation.authenticator.EC2COSEKey;
import com.webauthn4j.data.attestation.statement.COSEAlgorithmIdentifier;
import com.webauthn4j.util.Base64UrlUtil;
import com.webauthn4j.util.ECUtil;
import io.quasigrid.site.Device;
import io.restassured.RestAssured;
import io.restassured.path.json.JsonPath;
import io.restassured.response.Response;
import java.net.URI;
import java.nio.ByteBuffer;
import java.security.KeyPair;
import java.security.Signature;
import java.security.interfaces.ECPublicKey;
import java.util.Map;
import java.util.UUID;

/** Plays the part of a browser and an authenticator with one passkey. A test spoils an answer by changing a field. */
public final class PasskeyDevice {
    private static final int USER_PRESENT = 0x01;
    private static final int USER_VERIFIED = 0x04;
    private static final int HAS_CREDENTIAL = 0x40;

    private final byte[] id = UUID.randomUUID().toString().getBytes(UTF_8);

    KeyPair keys = ECUtil.createKeyPair();
    String origin = RestAssured.baseURI + ":" + RestAssured.port;
    String relyingParty = URI.create(RestAssured.baseURI).getHost();
    String userHandle = "";
    boolean verifiesUser = true;
    int signCount;

    public static Response askToAdd(Device browser) {
        return browser.post("/api/account/passkey-options", Map.of("password", Device.PASSWORD));
    }

    public Response addTo(Device browser, String label) throws Exception {
        String answer =
                create(askToAdd(browser).then().statusCode(200).extract().jsonPath());
        return browser.submit("/account/passkeys", Map.of("label", label, "credential", answer));
    }

    public Response signIn(Device browser) throws Exception {
        return browser.submit("/sign-in/passkey", Map.of("credential", sign(browser)));
    }

    String create(JsonPath options) throws Exception {
        userHandle = options.getString("user.id");
        var key = EC2COSEKey.create((ECPublicKey) keys.getPublic(), COSEAlgorithmIdentifier.ES256);
        byte[] credential = new AttestedCredentialDataConverter(new ObjectConverter())
                .convert(new AttestedCredentialData(AAGUID.ZERO, id, key));
        byte[] attestation = new CBORMapper()
                .writeValueAsBytes(Map.of(
                        "fmt", "none", "attStmt", Map.of(), "authData", authenticatorData(HAS_CREDENTIAL, credential)));
        return answer(Map.of(
                "clientDataJSON", text(clientData("webauthn.create", options.getString("challenge"))),
                "attestationObject", text(attestation)));
    }

    String sign(Device browser) throws Exception {
        return sign(browser.post("/api/session/passkey-options", "{}").<String>path("challenge"));
    }

    String sign(String challenge) throws Exception {
        byte[] client = clientData("webauthn.get", challenge);
        byte[] data = authenticatorData(0, new byte[0]);
        Signature signature = Signature.getInstance("SHA256withECDSA");
        signature.initSign(keys.getPrivate());
        signature.update(data);
        signature.update(sha256(client));
        return answer(Map.of(
                "clientDataJSON", text(client),
                "authenticatorData", text(data),
                "signature", text(signature.sign()),
                "userHandle", userHandle));
    }

    private byte[] clientData(String type, String challenge) throws Exception {
        return new ObjectMapper().writeValueAsBytes(Map.of("type", type, "challenge", challenge, "origin", origin));
    }

    private byte[] authenticatorData(int flags, byte[] credential) {
        return ByteBuffer.allocate(37 + credential.length)
                .put(sha256(relyingParty))
                .put((byte) (flags | USER_PRESENT | (verifiesUser ? USER_VERIFIED : 0)))
                .putInt(signCount)
                .put(credential)
                .array();
    }

    private String answer(Map<String, String> response) throws Exception {
        return new ObjectMapper()
                .writeValueAsString(Map.of(
                        "id",
                        text(id),
                        "rawId",
                        text(id),
                        "type",
                        "public-key",
                        "response",
                        response,
                        "clientExtensionResults",
                        Map.of()));
    }

    private static String text(byte[] bytes) {
        return Base64UrlUtil.encodeToString(bytes);
    }
}
