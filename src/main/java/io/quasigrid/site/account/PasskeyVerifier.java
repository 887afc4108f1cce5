package io.quasigrid.site.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.webauthn4j.WebAuthnManager;
import com.webauthn4j.converter.AttestedCredentialDataConverter;
import com.webauthn4j.converter.util.ObjectConverter;
import com.webauthn4j.credential.CredentialRecordImpl;
import com.webauthn4j.data.AuthenticationData;
import com.webauthn4j.data.AuthenticationParameters;
import com.webauthn4j.data.PublicKeyCredentialParameters;
import com.webauthn4j.data.PublicKeyCredentialType;
import com.webauthn4j.data.RegistrationData;
import com.webauthn4j.data.RegistrationParameters;
import com.webauthn4j.data.attestation.authenticator.AttestedCredentialData;
import com.webauthn4j.data.attestation.statement.COSEAlgorithmIdentifier;
import com.webauthn4j.data.attestation.statement.NoneAttestationStatement;
import com.webauthn4j.data.client.CollectedClientData;
import com.webauthn4j.data.client.Origin;
import com.webauthn4j.data.client.challenge.DefaultChallenge;
import com.webauthn4j.server.ServerProperty;
import com.webauthn4j.util.Base64UrlUtil;
import com.webauthn4j.verifier.exception.BadOriginException;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.platform.web.Site;
import io.quasigrid.site.account.Passkeys.Passkey;
import io.quasigrid.site.core.player.PlayerPrincipal;
import jakarta.inject.Singleton;
import java.net.IDN;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The WebAuthn protocol: the options that a browser needs, and the checks of its answers, which webauthn4j makes. Every
 * passkey must be discoverable, and must verify its user, as by a fingerprint or PIN. Any maker's device will do.
 */
@Singleton
final class PasskeyVerifier {
    /** Several times the size of an answer with the largest key and credential id. */
    private static final int MAX_ANSWER_LENGTH = 16_000;

    private static final String PUBLIC_KEY = "public-key";
    private static final String REQUIRED = "required";
    private static final List<COSEAlgorithmIdentifier> ALGORITHMS =
            List.of(COSEAlgorithmIdentifier.ES256, COSEAlgorithmIdentifier.RS256);

    private final Site site;
    private final Passkeys passkeys;
    private final PasskeyChallenges challenges;

    PasskeyVerifier(Site site, Passkeys passkeys, PasskeyChallenges challenges) {
        this.site = site;
        this.passkeys = passkeys;
        this.challenges = challenges;
    }

    CreationOptions creationOptions(PlayerPrincipal player, List<Passkey> existing) {
        return new CreationOptions(
                Base64UrlUtil.encodeToString(challenges.issue(player.id())),
                PasskeyChallenges.LIFETIME.toMillis(),
                new RelyingParty(relyingPartyId(), "Quasigrid"),
                new PasskeyUser(Base64UrlUtil.encodeToString(userHandle(player.id())), player.name(), player.name()),
                ALGORITHMS.stream()
                        .map(algorithm -> new KeyType(PUBLIC_KEY, algorithm.getValue()))
                        .toList(),
                existing.stream()
                        .map(passkey ->
                                new CredentialName(PUBLIC_KEY, Base64UrlUtil.encodeToString(passkey.credentialId())))
                        .toList(),
                new AuthenticatorSelection(REQUIRED, true, REQUIRED));
    }

    RequestOptions requestOptions() {
        return new RequestOptions(
                Base64UrlUtil.encodeToString(challenges.issue(null)),
                PasskeyChallenges.LIFETIME.toMillis(),
                relyingPartyId(),
                REQUIRED);
    }

    /** Checks a browser's answer to {@link #creationOptions}. */
    NewCredential verifyCreation(long playerId, String answer) {
        RegistrationData data = checked(() -> Library.MANAGER.parseRegistrationResponseJSON(bounded(answer)));
        byte[] challenge = redeemChallenge(data.getCollectedClientData(), playerId);
        List<PublicKeyCredentialParameters> keyTypes = ALGORITHMS.stream()
                .map(algorithm -> new PublicKeyCredentialParameters(PublicKeyCredentialType.PUBLIC_KEY, algorithm))
                .toList();
        return checked(() -> {
            Library.MANAGER.verify(data, new RegistrationParameters(expected(challenge), keyTypes, true));
            var made = Objects.requireNonNull(data.getAttestationObject()).getAuthenticatorData();
            AttestedCredentialData credential = Objects.requireNonNull(made.getAttestedCredentialData());
            return new NewCredential(
                    credential.getCredentialId(), Library.CREDENTIALS.convert(credential), made.getSignCount());
        });
    }

    /** Checks a browser's answer to {@link #requestOptions}. */
    Use verifyUse(String answer) {
        AuthenticationData data = checked(() -> Library.MANAGER.parseAuthenticationResponseJSON(bounded(answer)));
        byte[] challenge = redeemChallenge(data.getCollectedClientData(), null);
        Passkey passkey = passkeys.find(checked(() -> Objects.requireNonNull(data.getCredentialId())))
                .filter(found -> Arrays.equals(data.getUserHandle(), userHandle(found.playerId())))
                .orElseThrow(PasskeyVerifier::unknownPasskey);
        return checked(() -> {
            var stored = new CredentialRecordImpl(
                    new NoneAttestationStatement(),
                    true,
                    null,
                    null,
                    passkey.signCount(),
                    Library.CREDENTIALS.convert(passkey.credential()),
                    null,
                    null,
                    null,
                    null);
            Library.MANAGER.verify(data, new AuthenticationParameters(expected(challenge), stored, null, true));
            return new Use(
                    passkey, Objects.requireNonNull(data.getAuthenticatorData()).getSignCount());
        });
    }

    static Problem unknownPasskey() {
        return Problem.unauthorized(Message.of("account.passkey.unknown"));
    }

    private byte[] redeemChallenge(@Nullable CollectedClientData client, @Nullable Long playerId) {
        byte[] challenge =
                checked(() -> Objects.requireNonNull(client).getChallenge().getValue());
        if (!challenges.redeem(challenge, playerId)) {
            throw Problem.badRequest(Message.of("account.passkey.expired"));
        }
        return challenge;
    }

    private ServerProperty expected(byte[] challenge) {
        return ServerProperty.builder()
                .origin(new Origin(origin()))
                .rpId(relyingPartyId())
                .challenge(new DefaultChallenge(challenge))
                .build();
    }

    /** The site's address as a browser reports it: with no path, and with its host in lower-case ASCII. */
    private String origin() {
        String[] parts = site.origin().toLowerCase(Locale.ROOT).split("/", -1);
        String host = parts[2].replaceFirst(":\\d+$", "");
        return parts[0] + "//" + IDN.toASCII(host) + parts[2].substring(host.length());
    }

    private String relyingPartyId() {
        return checked(() -> Objects.requireNonNull(new Origin(origin()).getHost()));
    }

    /** The library reports a malformed answer with many kinds of exception, so {@code step} must not use the database. */
    private <T> T checked(Supplier<T> step) {
        try {
            return step.get();
        } catch (BadOriginException e) {
            throw Problem.badRequest(Message.of("account.passkey.onlyAt").with("address", site.origin()));
        } catch (RuntimeException e) {
            throw Problem.badRequest(Message.of("account.passkey.invalid"));
        }
    }

    private static String bounded(String answer) {
        if (answer.length() > MAX_ANSWER_LENGTH) {
            throw new IllegalArgumentException("The answer is too long.");
        }
        return answer;
    }

    /** It never changes for an account, so a device replaces its old passkey when the player adds a new one. */
    private static byte[] userHandle(long playerId) {
        return Long.toString(playerId).getBytes(UTF_8);
    }

    /** Loaded when a passkey is first used. */
    private static final class Library {
        private static final ObjectConverter CONVERTER = new ObjectConverter();
        static final AttestedCredentialDataConverter CREDENTIALS = new AttestedCredentialDataConverter(CONVERTER);

        /** "Non-strict" means only that the device's maker is not checked. */
        static final WebAuthnManager MANAGER = WebAuthnManager.createNonStrictWebAuthnManager(CONVERTER);
    }

    @SuppressWarnings("ArrayRecordComponent") // Credentials are never compared.
    record NewCredential(byte[] id, byte[] data, long signCount) {}

    record Use(Passkey passkey, long signCount) {}

    /** WebAuthn's PublicKeyCredentialCreationOptionsJSON. */
    record CreationOptions(
            String challenge,
            long timeout,
            RelyingParty rp,
            PasskeyUser user,
            List<KeyType> pubKeyCredParams,
            List<CredentialName> excludeCredentials,
            AuthenticatorSelection authenticatorSelection) {}

    /** WebAuthn's PublicKeyCredentialRequestOptionsJSON. */
    record RequestOptions(String challenge, long timeout, String rpId, String userVerification) {}

    record RelyingParty(String id, String name) {}

    record PasskeyUser(String id, String name, String displayName) {}

    record KeyType(String type, long alg) {}

    record CredentialName(String type, String id) {}

    record AuthenticatorSelection(String residentKey, boolean requireResidentKey, String userVerification) {}
}
