package io.quasigrid.engine.format;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** What stands between a pair of brackets of any kind, as {@link BracketParser} found it. */
final class BracketGroup {
    enum Kind {
        WORD,
        QUOTED,
        COMMA,
        SEMICOLON,
        BAR,
        NEWLINE
    }

    record Token(Kind kind, String text, int line) {
        boolean isValue() {
            return kind == Kind.WORD || kind == Kind.QUOTED;
        }
    }

    final char opener;
    final int line;
    /** The function or type just before the bracket, in lower case, or nothing. */
    final String callee;
    /** The variable or field that it is assigned to, in lower case, or nothing. */
    final String name;

    final List<Token> tokens = new ArrayList<>();
    final List<BracketGroup> children = new ArrayList<>();
    boolean closed;
    boolean transposed;

    BracketGroup(char opener, int line, String callee, String name) {
        this.opener = opener;
        this.line = line;
        this.callee = callee;
        this.name = name;
    }

    boolean has(Kind kind) {
        return tokens.stream().anyMatch(token -> token.kind() == kind);
    }

    /** MiniZinc's matrices begin with a bar. */
    boolean startsWithBar() {
        return tokens.stream()
                .filter(token -> token.kind() != Kind.NEWLINE)
                .limit(1)
                .anyMatch(token -> token.kind() == Kind.BAR);
    }

    Row asRow() {
        List<Row> rows = rows(kind -> false);
        return new Row(line, rows.isEmpty() ? List.of() : rows.get(0).cells());
    }

    /** The values, cut into rows. Nothing between two commas is an empty cell. */
    List<Row> rows(Predicate<Kind> endsRow) {
        List<Row> rows = new ArrayList<>();
        List<String> cells = new ArrayList<>();
        int firstLine = line;
        boolean afterValue = false;
        for (Token token : tokens) {
            if (token.isValue() || (token.kind() == Kind.COMMA && !afterValue)) {
                firstLine = cells.isEmpty() ? token.line() : firstLine;
                cells.add(token.isValue() ? token.text() : "");
            } else if (endsRow.test(token.kind()) && !cells.isEmpty()) {
                rows.add(new Row(firstLine, cells));
                cells = new ArrayList<>();
            }
            afterValue = token.isValue() || (afterValue && token.kind() == Kind.NEWLINE);
        }
        if (!cells.isEmpty()) {
            rows.add(new Row(firstLine, cells));
        }
        return rows;
    }
}
