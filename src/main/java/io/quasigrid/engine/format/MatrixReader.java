package io.quasigrid.engine.format;

import io.quasigrid.engine.format.BracketGroup.Kind;
import io.quasigrid.engine.format.BracketGroup.Token;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds matrices in a tree of brackets: a group of groups, one group cut into rows by semicolons, bars or lines, a list
 * of strings, or a flat list of N² values.
 */
final class MatrixReader {
    private static final Set<String> TRANSPOSING =
            Set.of("t", "transpose", "np.transpose", "cbind", "hcat", "np.column_stack");
    private static final Set<String> SHAPING = Set.of("array2d", "matrix", "structure", "array", "reshape");
    private static final Pattern SOLUTION = Pattern.compile("solution|solved|answer");
    private static final Pattern FORTRAN_ORDER = Pattern.compile("order ?= ?[\"']F");
    private static final int LEAST_FLAT_ORDER = 3;

    private final boolean fortranOrder;
    private final int unmatchedLine;
    private final List<Matrix> matrices = new ArrayList<>();
    private final List<Matrix> flatLists = new ArrayList<>();
    /** Whether a flat list is neither assigned nor passed to a function, and so may be one row of a grid. */
    private boolean bareList;

    /** The rows are checked only when asked for, so that a matrix that is passed over cannot fail. */
    private record Matrix(Supplier<List<Row>> rows, Context context, Format format) {}

    /** What the enclosing groups say of a matrix. */
    private record Context(String name, boolean transposed) {
        Context inside(BracketGroup group) {
            return new Context(
                    group.name.isEmpty() ? name : group.name,
                    transposed ^ group.transposed ^ TRANSPOSING.contains(group.callee));
        }

        Context flippedIf(boolean flip) {
            return new Context(name, transposed ^ flip);
        }
    }

    MatrixReader(String text) {
        BracketParser.Tree tree = BracketParser.parse(text);
        fortranOrder = FORTRAN_ORDER.matcher(text).find();
        unmatchedLine = tree.unmatchedLine();
        searchChildren(tree.root(), new Context("", false));
        // A flat list may be something else, such as the list of symbols.
        if (matrices.isEmpty() && !bareList && flatLists.stream().allMatch(MatrixReader::hasRoomForItsSymbols)) {
            matrices.addAll(flatLists);
        }
    }

    boolean foundAny() {
        return !matrices.isEmpty();
    }

    boolean isBalanced() {
        return unmatchedLine == 0;
    }

    List<SquareFile> read(Zero zero) {
        if (!isBalanced()) {
            throw FormatException.at(unmatchedLine, Message.of("format.matrix.loneBracket"));
        }
        List<Matrix> puzzles = matrices.stream()
                .filter(matrix -> !SOLUTION.matcher(matrix.context().name()).find())
                .toList();
        return (puzzles.isEmpty() ? matrices : puzzles)
                .stream().map(matrix -> read(matrix, zero)).toList();
    }

    private static SquareFile read(Matrix matrix, Zero zero) {
        List<Row> rows = matrix.rows().get();
        Row.requireSquare(rows);
        // MiniZinc models of this problem take 0 for a blank.
        boolean conventional = zero == Zero.DETECT
                && matrix.format() == Format.MINIZINC
                && new Table(rows).cells().noneMatch(CellText::isBlankMark);
        SquareFile file = GridSymbols.read(new Table(rows), matrix.format(), conventional ? Zero.BLANK : zero);
        return matrix.context().transposed() ? file.with(transposed(file.square())) : file;
    }

    private void searchChildren(BracketGroup parent, Context outer) {
        for (BracketGroup group : parent.children) {
            Context context = outer.inside(group);
            if (group.name.equals("dimnames")) {
                continue;
            }
            if (group.children.isEmpty()) {
                searchValues(group, parent, context);
            } else if (isGroupOfRows(group)) {
                matrices.add(new Matrix(() -> rowsOf(group), context, Format.GRID));
            } else {
                searchChildren(group, context);
            }
        }
    }

    private static boolean isGroupOfRows(BracketGroup group) {
        return group.children.stream()
                        .allMatch(row -> row.children.isEmpty() && row.name.isEmpty() && !row.has(Kind.SEMICOLON))
                && looksLikeRows(
                        group.children.stream().map(BracketGroup::asRow).toList());
    }

    private static List<Row> rowsOf(BracketGroup group) {
        for (Token token : group.tokens) {
            if (CellText.number(token.text()).isPresent()) {
                throw FormatException.at(
                        token.line(), Message.of("format.matrix.strayValue").with("text", Phrases.quote(token.text())));
            }
        }
        return group.children.stream().map(BracketGroup::asRow).toList();
    }

    private void searchValues(BracketGroup group, BracketGroup parent, Context outer) {
        Row all = group.asRow();
        if (!group.closed || all.width() == 0) {
            return;
        }
        boolean shaped = SHAPING.contains(parent.callee);
        boolean miniZinc = group.startsWithBar() || parent.callee.equals("array2d");
        Format format = miniZinc ? Format.MINIZINC : Format.GRID;
        Context context = outer.flippedIf(fillsColumnsFirst(group, parent));
        List<Row> rows = cutIntoRows(group);
        // Line breaks mean nothing in a list with commas.
        boolean flat = all.foldedOrder() > 1
                && !all.hasWords()
                && !group.startsWithBar()
                && !group.has(Kind.SEMICOLON)
                && (group.has(Kind.COMMA) || rows.size() == 1);
        Matrix folded = new Matrix(() -> Table.folded(all).rows(), context, format);
        if (flat && (shaped || looksLikeRows(rows))) {
            matrices.add(folded);
        } else if (looksLikeRows(rows)
                || (group.startsWithBar() && !group.name.isEmpty() && parent.children.size() == 1)) {
            matrices.add(new Matrix(() -> rows, context, format));
        } else if (flat && all.foldedOrder() >= LEAST_FLAT_ORDER) {
            flatLists.add(folded);
            bareList |= (context.name() + parent.callee).isEmpty();
        } else {
            searchStrings(group, context);
        }
    }

    /** A list of strings, each of which is a row. */
    private void searchStrings(BracketGroup group, Context context) {
        List<Token> values = group.tokens.stream().filter(Token::isValue).toList();
        if (values.size() < 2 || values.stream().anyMatch(token -> token.kind() != Kind.QUOTED)) {
            return;
        }
        List<Row> rows = values.stream()
                .map(token -> (token.text().contains(" ") ? CellSplitter.SPACES : CellSplitter.CHARACTERS)
                        .split(new TextLine(token.line(), token.text())))
                .toList();
        if (rows.stream().allMatch(row -> row.width() == rows.size() && !row.hasWords())) {
            matrices.add(new Matrix(() -> rows, context, Format.GRID));
        }
    }

    private static List<Row> cutIntoRows(BracketGroup group) {
        if (group.startsWithBar()) {
            return group.rows(kind -> kind == Kind.BAR);
        }
        List<Row> bySemicolon = group.rows(kind -> kind == Kind.SEMICOLON);
        return bySemicolon.stream().allMatch(row -> row.width() == bySemicolon.size())
                ? bySemicolon
                : group.rows(kind -> kind == Kind.SEMICOLON || kind == Kind.NEWLINE);
    }

    /** R's matrix(c(...)) does unless it is told byrow = TRUE, and so does reshape in MATLAB, Julia and Fortran. */
    private boolean fillsColumnsFirst(BracketGroup group, BracketGroup parent) {
        if (group.callee.equals("c") && SHAPING.contains(parent.callee)) {
            return parent.tokens.stream()
                    .noneMatch(
                            token -> token.text().equals("TRUE") || token.text().equals("T"));
        }
        return !group.has(Kind.SEMICOLON) && (parent.callee.equals("reshape") || fortranOrder);
    }

    /** At least two rows are mostly cells. The others are then rows with a mistake. */
    private static boolean looksLikeRows(List<Row> rows) {
        return rows.stream()
                        .filter(row -> {
                            long cells = row.cells().stream()
                                    .filter(CellText::isCell)
                                    .count();
                            return cells >= 2 && cells * 2 > row.width();
                        })
                        .limit(2)
                        .count()
                == 2;
    }

    private static boolean hasRoomForItsSymbols(Matrix matrix) {
        Table table = new Table(matrix.rows().get());
        return table.leastOrder() <= table.height();
    }

    private static Square transposed(Square square) {
        int order = square.order();
        return Square.of(
                order,
                IntStream.range(0, square.cellCount())
                        .map(cell -> square.at(cell % order, cell / order))
                        .toArray());
    }
}
