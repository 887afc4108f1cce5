package io.quasigrid.cli;

import io.quasigrid.platform.config.LocaleText;
import io.quasigrid.platform.database.SetupException;
import java.time.DateTimeException;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * An environment variable and the values that it takes.
 *
 * @param expected completes "NAME must be"
 * @param secret whether the value must stay out of messages
 */
record Setting(String variable, String expected, Predicate<String> accepts, boolean secret) {

    static Setting matching(String variable, String expected, String pattern) {
        return new Setting(variable, expected, Pattern.compile(pattern).asMatchPredicate(), false);
    }

    static Setting number(String variable, int least, int most) {
        return parsedBy(variable, "a number from " + least + " to " + most, text -> {
            int number = Integer.parseInt(text.strip());
            if (number < least || number > most) {
                throw new IllegalArgumentException();
            }
        });
    }

    static Setting parsedBy(String variable, String expected, Consumer<String> parser) {
        Predicate<String> parses = text -> {
            try {
                parser.accept(text);
                return true;
            } catch (IllegalArgumentException | DateTimeException refused) {
                return false;
            }
        };
        return new Setting(variable, expected, parses, false);
    }

    /** The variable that sets a configuration property. */
    static String variableOf(String property) {
        return property.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "_");
    }

    void check(String value) {
        if (LocaleText.isGarbled(value)) {
            throw new SetupException(variable + LocaleText.ADVICE);
        }
        if (!accepts.test(value)) {
            throw new SetupException(variable + " must be " + expected + (secret ? "." : ", not \"" + value + "\"."));
        }
    }
}
