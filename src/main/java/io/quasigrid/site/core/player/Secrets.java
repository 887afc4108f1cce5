package io.quasigrid.site.core.player;

import java.security.SecureRandom;
import java.util.Base64;
import org.apache.commons.codec.digest.DigestUtils;

/** Random tokens, and the hashes under which they are stored. */
public final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int TOKEN_BYTES = 24;

    private Secrets() {}

    /** Safe in a cookie or an address. */
    public static String newToken() {
        byte[] token = new byte[TOKEN_BYTES];
        RANDOM.nextBytes(token);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(token);
    }

    /** A fast hash, which is enough for a secret that is too long to guess. */
    public static byte[] hash(String secret) {
        return DigestUtils.sha256(secret);
    }
}
