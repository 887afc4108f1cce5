package io.quasigrid.engine.solve;

import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.square.Square;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Why a square has no completion. */
@SupportedApi
public final class Proof {
    private static final String SYMBOLS = "{symbols}";

    private final String clause;
    private final List<Integer> symbols;
    private final List<Integer> cells;

    private Proof(String clause, List<Integer> symbols, List<Integer> cells) {
        this.clause = clause;
        this.symbols = List.copyOf(symbols);
        this.cells = List.copyOf(cells);
    }

    /** One sentence, in which {@code symbolName} spells each symbol. */
    public String describe(IntFunction<String> symbolName) {
        String names = symbols.stream().map(symbolName::apply).collect(Collectors.joining(", "));
        return Character.toUpperCase(clause.charAt(0)) + clause.substring(1).replace(SYMBOLS, names) + ".";
    }

    List<Integer> cells() {
        return cells;
    }

    static Proof duplicate(int order, Square.Duplicate duplicate) {
        int first = duplicate.firstCell();
        int second = duplicate.secondCell();
        Line line = first / order == second / order ? Line.rowOf(order, first) : Line.columnOf(order, first);
        return new Proof(line + " holds " + SYMBOLS + " twice", List.of(duplicate.symbol()), List.of(first, second));
    }

    static Proof noSymbol(int order, int cell) {
        String place = Line.rowOf(order, cell) + ", " + Line.columnOf(order, cell);
        return new Proof(place + " has no symbol left", List.of(), List.of(cell));
    }

    static Proof noPlace(Line line, int symbol, List<Integer> blanks) {
        return new Proof(line + " has no place left for " + SYMBOLS, List.of(symbol), blanks);
    }

    static Proof tooFewSymbols(Line line, List<Integer> cells, List<Integer> symbols) {
        String shortage = symbols.size() == 1
                ? " can only hold " + SYMBOLS
                : " have only " + symbols.size() + " symbols among them: " + SYMBOLS;
        return new Proof(cells.size() + " cells of " + line + shortage, symbols, cells);
    }

    static Proof unfillable(Line line, List<Integer> blanks) {
        return new Proof("the symbols that " + line + " lacks cannot be shared among its blanks", List.of(), blanks);
    }

    /** An exact search tried everything. */
    public static Proof exhausted() {
        return new Proof("every way to fill the blanks ends in a duplicate", List.of(), List.of());
    }

    static Proof core(List<Integer> entries) {
        return new Proof(
                "with the marked entries, every way to fill the blanks ends in a duplicate", List.of(), entries);
    }

    /** Says that this cannot be seen from the givens alone. */
    Proof afterDeductions() {
        return new Proof("once the forced steps are taken, " + clause, symbols, cells);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Proof proof
                && clause.equals(proof.clause)
                && symbols.equals(proof.symbols)
                && cells.equals(proof.cells);
    }

    @Override
    public int hashCode() {
        return clause.hashCode();
    }

    @Override
    public String toString() {
        return describe(Integer::toString);
    }
}
