package io.quasigrid.site.pack.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quasigrid.engine.format.ClueJson;
import io.quasigrid.engine.format.FormatException;
import io.quasigrid.engine.format.Layout;
import io.quasigrid.engine.format.SquareFile;
import io.quasigrid.engine.format.SquareReader;
import io.quasigrid.engine.format.Zero;
import io.quasigrid.engine.game.ClueException;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.display.Figures;
import io.quasigrid.site.pack.Pack;
import io.quasigrid.site.pack.making.ImportItem;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Collects the squares, title and description from the files of one import. {@link SquareReader} parses every grid. It
 * keeps no more squares, and no larger ones, than a pack can hold, which bounds its memory.
 */
public final class ImportCollector {
    /** For one row of a CSV file or one value in JSON. */
    static final int MAX_PIECE_CHARACTERS = 1 << 20;

    private static final int MAX_SOURCE = 200;
    private static final char UNDECODABLE = '\uFFFD';
    private static final Pattern NOT_A_LETTER = Pattern.compile("\\P{L}");
    private static final Pattern FIRST_LINE = Pattern.compile("^Line 1: (.)");

    private final Zero zero;
    private final Layout layout;
    private final Game ofPlainGrids;
    private final List<ImportItem> items = new ArrayList<>();
    private String title = "";
    private String description = "";
    private boolean unicode;
    private boolean titleInDoubt;
    private boolean descriptionInDoubt;

    ImportCollector(Zero zero, Layout layout, Game ofPlainGrids) {
        this.ofPlainGrids = ofPlainGrids;
        this.zero = zero;
        this.layout = layout;
    }

    public List<ImportItem> items() {
        return items;
    }

    /** The first title that a file gave, or nothing. */
    public String title() {
        return title;
    }

    public String description() {
        return description;
    }

    /** Whether the only titles were passed over, because their files are damaged or do not name their code page. */
    public boolean titleInDoubt() {
        return titleInDoubt && title.isEmpty();
    }

    public boolean descriptionInDoubt() {
        return descriptionInDoubt && description.isEmpty();
    }

    void beginFile(boolean isUnicode) {
        unicode = isUnicode;
    }

    void suggestTitle(String found) {
        if (!isCertain(found)) {
            titleInDoubt = true;
        } else if (title.isEmpty()) {
            title = found;
        }
    }

    void suggestDescription(String found) {
        if (!isCertain(found)) {
            descriptionInDoubt = true;
        } else if (description.isEmpty()) {
            description = found;
        }
    }

    /** A whole file, in any format of the shared reader. */
    void readFile(String name, byte[] bytes) {
        try {
            addAll(name, SquareReader.readPuzzles(bytes, zero, layout, ofPlainGrids));
        } catch (FormatException e) {
            reject(name, reasonFor(e));
        }
    }

    /** Returns false, having done nothing, unless the shared reader finds squares in the file. */
    boolean readFileIfItHasSquares(String name, byte[] bytes) {
        try {
            addAll(name, SquareReader.readPuzzles(bytes, zero, layout, ofPlainGrids));
            return true;
        } catch (FormatException e) {
            boolean question = e.isZeroInDoubt() || !e.layouts().isEmpty();
            if (question) {
                reject(name, reasonFor(e));
            }
            return question;
        }
    }

    /** One puzzle's fields, cut from a file that holds many. Each is empty if the file lacks it. */
    record Piece(String grid, String kind, String solution, String rules, String clues) {}

    void readPiece(String source, Piece piece) {
        try {
            CluedPuzzle puzzle = puzzleOf(piece);
            boolean open = NOT_A_LETTER
                    .matcher(Normalizer.normalize(piece.kind(), Normalizer.Form.NFKC))
                    .replaceAll("")
                    .equalsIgnoreCase(Kind.OPEN.toString());
            add(
                    open && puzzle.clues().isNone()
                            ? ImportItem.open(
                                    source, puzzle.givens(), solutionOrNull(piece.solution(), puzzle.givens()))
                            : ImportItem.of(source, puzzle, null));
        } catch (ClueException e) {
            reject(source, String.valueOf(e.getMessage()));
        } catch (FormatException e) {
            // The reader's line number counts within this grid and not within the file, so it is left out.
            reject(
                    source,
                    FIRST_LINE
                            .matcher(reasonFor(e))
                            .replaceFirst(start ->
                                    Matcher.quoteReplacement(start.group(1).toUpperCase(Locale.ROOT))));
        }
    }

    void reject(String source, String reason) {
        add(ImportItem.rejected(source, reason));
    }

    /** Rejects the items that have been added since there were so many. */
    void rejectFrom(int count, String reason) {
        items.subList(count, items.size()).replaceAll(item -> item.withRejection(reason));
    }

    /** Whether the text is a single word. Other programs' files may have a sentence under "rules", which is no game's. */
    static boolean namesAGame(String rules) {
        return rules.strip().matches("[\\w-]++");
    }

    /** A name of any length, as the report shows it. */
    static String shortened(String name) {
        return name.length() <= MAX_SOURCE ? name : "…" + name.substring(name.length() - MAX_SOURCE);
    }

    /** Clues are never dropped, because the givens without them would be another puzzle. */
    private CluedPuzzle puzzleOf(Piece piece) {
        boolean named = namesAGame(piece.rules());
        Game game = named ? Games.named(piece.rules().strip().toLowerCase(Locale.ROOT)) : ofPlainGrids;
        Zero meaning = zero == Zero.DETECT && !game.equals(Games.LATIN) ? Zero.BLANK : zero;
        CluedPuzzle read = SquareReader.only(
                        SquareReader.readPuzzles(piece.grid().getBytes(UTF_8), meaning, layout, Games.LATIN))
                .puzzle();
        // Other programs' files have the number of givens under "clues".
        boolean hasClues = piece.clues().strip().matches("(?s)\\{.*\\w.*");
        if (hasClues && !named && game.equals(Games.LATIN)) {
            throw new ClueException(Message.of("clues.noRules"));
        }
        return read.clues().isNone() && (hasClues || !game.equals(Games.LATIN))
                ? read.withClues(ClueJson.read(
                        game,
                        read.order(),
                        piece.clues().isBlank() || piece.clues().matches("\\d+") ? "{}" : piece.clues()))
                : read;
    }

    private boolean isCertain(String words) {
        return unicode ? words.indexOf(UNDECODABLE) < 0 : words.chars().allMatch(letter -> letter < 0x80);
    }

    private void addAll(String name, List<SquareFile> squares) {
        for (int index = 0; index < squares.size(); index++) {
            String source = squares.size() == 1 ? name : name + ", puzzle " + (index + 1);
            add(ImportItem.read(source, squares.get(index)));
        }
    }

    private void add(ImportItem item) {
        if (items.size() == Pack.MAX_PUZZLES) {
            throw Problem.of(
                    413,
                    "These files hold more than " + Figures.count(Pack.MAX_PUZZLES)
                            + " puzzles, which is the most for one pack.");
        }
        Square givens = item.givens();
        items.add(
                givens == null || givens.order() <= Pack.MAX_ORDER
                        ? item
                        : item.withRejection("A pack holds squares up to order " + Pack.MAX_ORDER + ", not "
                                + givens.order() + "."));
    }

    /** A solution is optional, since the check finds one. */
    private @Nullable Square solutionOrNull(String grid, Square givens) {
        try {
            Square solution = SquareReader.read(grid.getBytes(UTF_8), zero).square();
            return solution.order() == givens.order() ? solution : null;
        } catch (FormatException unreadable) {
            return null;
        }
    }

    private static String reasonFor(FormatException refusal) {
        if (!refusal.layouts().isEmpty()) {
            return refusal.getMessage() + " Or import it again, and say how to read a table that is in doubt.";
        }
        return refusal.getMessage() + (refusal.isZeroInDoubt() ? " Import it again, and say what 0 means." : "");
    }
}
