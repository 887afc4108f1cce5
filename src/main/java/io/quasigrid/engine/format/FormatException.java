package io.quasigrid.engine.format;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.text.English;
import io.quasigrid.engine.text.Message;
import java.util.List;

/** Input that is not a square. The message is an English sentence for users, with the line where there is one. */
@SupportedApi
public final class FormatException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean zeroInDoubt;
    private final Layout otherLayout;
    /** 0 if the message names no line. */
    private final int line;

    private final transient Message fault;
    private final transient List<Message> sentences;

    private FormatException(int line, Message fault, boolean zeroInDoubt, Layout otherLayout) {
        this(List.of(line == 0 ? fault : inLine(line, fault)), line, fault, zeroInDoubt, otherLayout);
    }

    private FormatException(List<Message> sentences, int line, Message fault, boolean zeroInDoubt, Layout otherLayout) {
        super(English.paragraph(sentences), null, false, false);
        this.sentences = sentences;
        this.line = line;
        this.fault = fault;
        this.zeroInDoubt = zeroInDoubt;
        this.otherLayout = otherLayout;
    }

    /** The message as keys with arguments. */
    public List<Message> sentences() {
        return sentences;
    }

    /** Whether reading again with {@link Zero#BLANK} or {@link Zero#SYMBOL} would settle it. */
    public boolean isZeroInDoubt() {
        return zeroInDoubt;
    }

    /** The layouts that would each settle it if the input were read again. Empty for any other trouble. */
    public List<Layout> layouts() {
        return otherLayout == Layout.DETECT ? List.of() : List.of(otherLayout, Layout.WHOLE);
    }

    @Internal
    public static FormatException of(Message fault) {
        return at(0, fault);
    }

    static FormatException at(int line, Message fault) {
        return new FormatException(line, fault, false, Layout.DETECT);
    }

    static FormatException zeroInDoubt(int line, Message doubt) {
        return new FormatException(line, doubt, true, Layout.DETECT);
    }

    /** The choice is between {@code other} and {@link Layout#WHOLE}. */
    static FormatException layoutInDoubt(int line, Message doubt, Layout other) {
        return new FormatException(line, doubt, false, other);
    }

    /** A question means that the input was understood, so no other way of reading it should be tried. */
    void throwIfQuestion() {
        if (isQuestion()) {
            throw this;
        }
    }

    boolean isQuestion() {
        return zeroInDoubt || otherLayout != Layout.DETECT;
    }

    /** The same trouble, in a cell that holds a whole square and starts on {@code outerLine}. */
    FormatException inCellAt(int outerLine) {
        return new FormatException(outerLine, fault, zeroInDoubt, otherLayout);
    }

    FormatException inSheet(String name) {
        Message sheet = Phrases.quote(name);
        List<Message> placed = line == 0
                ? List.of(Message.of("format.inSheet").with("sheet", sheet), fault)
                : List.of(Message.of("format.inSheetRow")
                        .with("sheet", sheet)
                        .with("row", Phrases.plain(line))
                        .with("fault", fault));
        return new FormatException(placed, line, fault, zeroInDoubt, otherLayout);
    }

    private static Message inLine(int line, Message fault) {
        return Message.of("format.inLine").with("line", Phrases.plain(line)).with("fault", fault);
    }
}
