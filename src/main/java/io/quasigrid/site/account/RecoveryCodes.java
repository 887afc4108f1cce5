package io.quasigrid.site.account;

import io.quasigrid.site.core.player.Secrets;
import java.security.SecureRandom;
import java.util.Locale;

/** One-time codes for resetting a password without email: 100 random bits in Crockford's base 32. */
final class RecoveryCodes {
    private static final String ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
    private static final int LENGTH = 20;
    private static final int GROUP = 5;
    private static final SecureRandom RANDOM = new SecureRandom();

    private RecoveryCodes() {}

    static String create() {
        StringBuilder code = new StringBuilder();
        for (int index = 0; index < LENGTH; index++) {
            if (index > 0 && index % GROUP == 0) {
                code.append('-');
            }
            code.append(ALPHABET.charAt(RANDOM.nextInt(ALPHABET.length())));
        }
        return code.toString();
    }

    /** Ignores case and spacing, and reads O as 0, and I and L as 1. */
    static byte[] hash(String code) {
        return Secrets.hash(code.toUpperCase(Locale.ROOT)
                .replaceAll("[^0-9A-Z]", "")
                .replace('O', '0')
                .replaceAll("[IL]", "1"));
    }
}
