package io.quasigrid.engine.solve;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.English;
import io.quasigrid.engine.text.Listing;
import io.quasigrid.engine.text.Message;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Explains why a square has no completion. */
@SupportedApi
public final class Proof {

    /** Builds the reason from the names of its symbols, which depend on how the caller spells them. */
    private final Function<Listing, Message> reason;

    private final List<Integer> symbols;
    private final List<Integer> cells;

    private Proof(Function<Listing, Message> reason, List<Integer> symbols, List<Integer> cells) {
        this.reason = reason;
        this.symbols = List.copyOf(symbols);
        this.cells = List.copyOf(cells);
    }

    /** Returns the reason as one English sentence, in which {@code symbolName} spells each symbol. */
    public String describe(IntFunction<String> symbolName) {
        return English.paragraph(sentences(symbolName));
    }

    /**
     * Returns the reason that {@link #describe} gives, as message keys with arguments, so that it can be translated.
     */
    public List<Message> sentences(IntFunction<String> symbolName) {
        return List.of(reason.apply(
                Listing.commas(symbols.stream().map(symbolName::apply).toList())));
    }

    List<Integer> cells() {
        return cells;
    }

    static Proof duplicate(int order, Square.Duplicate duplicate) {
        int first = duplicate.firstCell();
        int second = duplicate.secondCell();
        Line line = first / order == second / order ? Line.rowOf(order, first) : Line.columnOf(order, first);
        return new Proof(
                names -> Message.of("proof.duplicate").with("line", line.name()).with("symbol", names),
                List.of(duplicate.symbol()),
                List.of(first, second));
    }

    static Proof noSymbol(int order, int cell) {
        Message place = Message.of("hint.cell").with("row", cell / order + 1).with("col", cell % order + 1);
        return new Proof(names -> Message.of("proof.noSymbol").with("cell", place), List.of(), List.of(cell));
    }

    static Proof noPlace(Line line, int symbol, List<Integer> blanks) {
        return new Proof(
                names -> Message.of("proof.noPlace").with("line", line.name()).with("symbol", names),
                List.of(symbol),
                blanks);
    }

    static Proof tooFewSymbols(Line line, List<Integer> cells, List<Integer> symbols) {
        return new Proof(
                names -> Message.of("proof.tooFewSymbols")
                        .with("cells", cells.size())
                        .with("line", line.name())
                        .with("count", symbols.size())
                        .with("symbols", names),
                symbols,
                cells);
    }

    static Proof unfillable(Line line, List<Integer> blanks) {
        return new Proof(names -> Message.of("proof.unfillable").with("line", line.name()), List.of(), blanks);
    }

    /** Returns the proof for a square on which an exact search tried every possibility and found no completion. */
    public static Proof exhausted() {
        return new Proof(names -> Message.of("proof.exhausted"), List.of(), List.of());
    }

    /** Returns the proof for givens that break a box, a cage or another clue. */
    @Internal
    public static Proof brokenClue(Message clue, List<Integer> cells) {
        return new Proof(names -> Message.of("proof.brokenClue").with("clue", clue), List.of(), cells);
    }

    static Proof core(List<Integer> entries) {
        return new Proof(names -> Message.of("proof.core"), List.of(), entries);
    }

    /** Returns this proof with a remark that the contradiction appears only after forced cells have been filled in. */
    Proof afterDeductions() {
        return new Proof(
                names -> Message.of("proof.afterDeductions").with("reason", reason.apply(names)), symbols, cells);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Proof proof
                && sentences(Integer::toString).equals(proof.sentences(Integer::toString))
                && cells.equals(proof.cells);
    }

    @Override
    public int hashCode() {
        return sentences(Integer::toString).hashCode();
    }

    @Override
    public String toString() {
        return describe(Integer::toString);
    }
}
