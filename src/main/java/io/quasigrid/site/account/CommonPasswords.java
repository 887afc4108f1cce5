package io.quasigrid.site.account;

import com.nulabinc.zxcvbn.StandardDictionaries;
import com.nulabinc.zxcvbn.StandardKeyboards;
import com.nulabinc.zxcvbn.Zxcvbn;
import com.nulabinc.zxcvbn.ZxcvbnBuilder;
import com.nulabinc.zxcvbn.matchers.Dictionary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.Locale;

/**
 * Recognises the passwords that a guesser tries first: the 30,000 on zxcvbn's list, in any case, and those that zxcvbn
 * expects to fall within a thousand guesses, such as "abcdefgh". One that is merely weak passes, because scripts that
 * register must keep working. The list is loaded when this class is first used.
 */
final class CommonPasswords {
    /** A longer password is not scored, because zxcvbn's time grows faster than the square of the length. */
    private static final int MAX_SCORED_LENGTH = 32;

    private static final Dictionary LIST;
    private static final Zxcvbn SCORER;

    static {
        try {
            LIST = StandardDictionaries.PASSWORDS_LOADER.load();
            SCORER = new ZxcvbnBuilder()
                    .dictionary(LIST)
                    .keyboards(StandardKeyboards.loadAllKeyboards())
                    .build();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private CommonPasswords() {}

    static boolean contains(String typed) {
        String password = Normalizer.normalize(typed, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return LIST.getRankedDictionary().containsKey(password)
                || (password.length() <= MAX_SCORED_LENGTH
                        && SCORER.measure(password).getScore() == 0);
    }
}
