package io.quasigrid.engine.format;

import io.quasigrid.engine.text.Message;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names the inputs that people often give and that cannot be read, with what to do about each. */
final class Misfits {
    private static final Pattern ROUNDED =
            Pattern.compile("(?<![^\\s,;\"])[1-9](?:[.,]\\d{1,20}+)?E\\+(?:0[89]|[1-9]\\d{1,2}+)(?![^\\s,;\"])");

    private record Sign(Pattern pattern, Message fault) {
        Sign(String pattern, Message fault) {
            this(Pattern.compile(pattern), fault);
        }
    }

    private static final List<Sign> SIGNS = List.of(
            new Sign("[\\dN][.,]? ++\\.\\.\\.,? ++[\\dN]{1,3}[\\s.,\\]].{2}", Message.of("format.misfit.elided")),
            new Sign("^ *+(?:constraint |solve satisfy|such that|find \\w++ *+:)", Message.of("format.misfit.model")),
            new Sign("^ *+<(?:\\?xml|!DOCTYPE|html|table|instance)", Message.of("format.misfit.markup")),
            new Sign("^SAVEFILE *+:", Message.of("format.misfit.savedGame")),
            new Sign("[\\d.] ?[<>] ?[\\d.]", Message.of("format.misfit.futoshiki")));

    private Misfits() {}

    static void refuseBinary(byte[] start) {
        if (TextDecoder.startsWith(start, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw FormatException.of(Message.of("format.misfit.xls"));
        }
        if (TextDecoder.startsWith(start, '%', 'P', 'D', 'F', '-')
                || TextDecoder.startsWith(start, 0x89, 'P', 'N', 'G')
                || TextDecoder.startsWith(start, 0xFF, 0xD8, 0xFF)) {
            throw FormatException.of(Message.of("format.misfit.picture"));
        }
        if (TextDecoder.startsWith(start, 0x1F, 0x8B)) {
            throw FormatException.of(Message.of("format.misfit.gzip"));
        }
        if (TextDecoder.startsWith(start, 0x93, 'N', 'U', 'M', 'P', 'Y')) {
            throw FormatException.of(Message.of("format.misfit.numpy"));
        }
    }

    /** A square on one line, in digits, is a long number to a spreadsheet. */
    static void refuseRoundedNumber(TextLine line) {
        Matcher number = ROUNDED.matcher(line.text());
        if (line.text().contains("E+") && number.find()) {
            throw line.mistake(Message.of("format.misfit.rounded").with("number", number.group()));
        }
    }

    /** A better message for text that could not be read, if there is one. */
    static FormatException explain(FormatException mistake, List<TextLine> lines) {
        mistake.throwIfQuestion();
        for (TextLine line : lines) {
            for (Sign sign : SIGNS) {
                if (sign.pattern().matcher(line.text()).find()) {
                    return line.mistake(sign.fault());
                }
            }
        }
        return mistake;
    }
}
