package io.quasigrid.site.account;

/** How long a new password may be. */
public final class PasswordLength {
    static final int MIN = 8;
    static final int MAX = 200;

    public static final String RANGE = MIN + " to " + MAX + " characters";

    private PasswordLength() {}

    public static boolean fits(String password) {
        int length = password.codePointCount(0, password.length());
        return length >= MIN && length <= MAX;
    }
}
