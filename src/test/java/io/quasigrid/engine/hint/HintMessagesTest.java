package io.quasigrid.engine.hint;

import static org.assertj.core.api.Assertions.assertThat;

import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.game.HintedGame;
import io.quasigrid.engine.game.generate.GameGenerator;
import io.quasigrid.engine.game.generate.GameSpec;
import io.quasigrid.engine.game.generate.GeneratedPuzzle;
import io.quasigrid.engine.game.solve.GameLesson;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.Frame;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.solve.Answer;
import io.quasigrid.engine.solve.Budget;
import io.quasigrid.engine.solve.Completer;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.English;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.platform.language.Languages;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Properties;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Every kind of hint, in every language. */
class HintMessagesTest {
    private static final Pattern SYMBOL = Pattern.compile("\\{\\d+}");
    private static final Budget BUDGET = Budget.ofIterations(100_000);
    private static final Set<Frame> FRAMES = new HashSet<>();

    /** From the lessons' examples, which between them need every technique, and from spoilt copies of them. */
    @BeforeAll
    static void collectFrames() throws IOException {
        Properties examples = read("lessons/examples.properties");
        Random random = new Random(1);
        for (Technique technique : Technique.values()) {
            int[] cells = numbers(examples.getProperty(technique.slug(), ""));
            if (cells.length == 0) {
                continue;
            }
            Square givens = Square.of((int) Math.sqrt(cells.length), cells);
            Square solution = ((Answer.Completed) Completer.complete(givens, BUDGET, 1)).square();
            int[] triples = numbers(examples.getProperty(technique.slug() + ".crossed-out", ""));
            List<Candidate> crossedOut = new ArrayList<>();
            for (int at = 0; at < triples.length; at += 3) {
                crossedOut.add(new Candidate(triples[at] - 1, triples[at + 1] - 1, triples[at + 2]));
            }
            Walkthrough.ofNextMove(givens, crossedOut).forEach(passage -> FRAMES.addAll(passage.frames()));
            Player solver = new Player(givens);
            while (solver.board().holes() > 0) {
                add(LogicHints.oneStep(solver.position(), solution));
                solver.apply(add(LogicHints.hint(solver.position(), solution)));
            }
            for (int round = 0; round < 8; round++) {
                Player player = new Player(givens);
                player.spoil(solution, random);
                add(LogicHints.hint(player.position(), solution));
                List<Candidate> wrong = player.position().written().stream()
                        .filter(entry -> solution.at(entry.row(), entry.col()) != entry.symbol())
                        .toList();
                if (!wrong.isEmpty()) {
                    add(MistakeHint.blocking(player.position(), wrong, round % 2 == 0, false));
                }
            }
        }
        addHintsWhereNothingIsForced();
        addHintsOfOtherGames();
    }

    private static void addHintsOfOtherGames() {
        for (Game game : Games.withClues()) {
            game.techniques()
                    .forEach(technique -> Walkthrough.ofNextMove(
                                    GameLesson.of(game, technique).position())
                            .forEach(passage -> FRAMES.addAll(passage.frames())));
            addHintsForEverySlip(GameGenerator.generate(new GameSpec(game, 6, Difficulty.MEDIUM), 1));
            for (int seed = 0; seed < 12; seed++) {
                GameSpec spec = new GameSpec(
                        game,
                        game.usualOrder(),
                        List.of(Difficulty.MEDIUM, Difficulty.HARD, Difficulty.EXPERT)
                                .get(seed % 3));
                HintedGame.play(GameGenerator.generate(spec, seed), new Random(seed), nanos -> {})
                        .forEach(HintMessagesTest::add);
            }
        }
    }

    private static void addHintsForEverySlip(GeneratedPuzzle made) {
        Square givens = made.puzzle().givens();
        List<List<Integer>> noNotes = Collections.nCopies(givens.cellCount(), List.of());
        for (int cell = 0; cell < givens.cellCount(); cell++) {
            for (int symbol = 1; symbol <= givens.order() && givens.isBlank(cell); symbol++) {
                Square entries = Square.empty(givens.order()).with(cell, symbol);
                add(LogicHints.oneStep(
                        new Position(givens, entries, noNotes, made.puzzle().clues()), made.solution()));
            }
        }
    }

    private static void addHintsWhereNothingIsForced() {
        Square empty = Square.empty(8);
        Square solution = ((Answer.Completed) Completer.complete(empty, BUDGET, 1)).square();
        add(SafeMoveHint.of(empty, solution));
        Walkthrough.of(Kind.OPEN, empty, solution).forEach(passage -> FRAMES.addAll(passage.frames()));
        Player player = new Player(empty);
        player.write(0, solution.at(1));
        add(LogicHints.hint(player.position(), solution));
        add(MistakeHint.blocking(player.position(), player.position().written(), true, false));
        add(MistakeHint.blocking(player.position(), player.position().written(), false, false));
    }

    @Test
    void theSampleHoldsEverySentenceOfAHint() throws IOException {
        Set<String> seen = new HashSet<>();
        FRAMES.forEach(frame -> frame.sentences().forEach(sentence -> addKeys(sentence, seen)));

        assertThat(read("messages/en/engine.properties").stringPropertyNames())
                .filteredOn(key -> key.startsWith("hint."))
                .isNotEmpty()
                .filteredOn(key -> !seen.contains(key))
                // The last empty cell of a line is always found as a naked single first.
                .containsExactly("hint.single.reason.full");
    }

    @Test
    void theEnginesOwnEnglishIsTheSameAsIcus() {
        for (Frame frame : FRAMES) {
            assertThat(Languages.english().paragraph(frame.sentences())).isEqualTo(frame.marked());
        }
    }

    @Test
    void noHintHoldsHardCodedEnglish() {
        Language pseudo = Languages.ofTag("en-XA").orElseThrow();

        assertThat(FRAMES.stream()
                        .map(frame -> pseudo.paragraph(frame.sentences()))
                        .filter(Pattern.compile("[A-Za-z]").asPredicate()))
                .isEmpty();
    }

    @Test
    void everyLanguageNamesTheSameSymbolsAndFillsEveryArgument() {
        for (Language language : Languages.offered()) {
            for (Frame frame : FRAMES) {
                String marked = language.paragraph(frame.sentences());

                assertThat(symbolsIn(marked)).as(marked).isEqualTo(symbolsIn(frame.marked()));
                assertThat(SYMBOL.matcher(marked).replaceAll("")).doesNotContain("{", "}", "#");
            }
        }
    }

    @Test
    void theSolversReasonsAreTranslatedToo() {
        Answer answer = Completer.complete(Square.of(2, new int[] {1, 1, 0, 0}), BUDGET, 1);
        List<Message> reason = ((Answer.Impossible) answer).proof().sentences(symbol -> "A");

        assertThat(English.paragraph(reason)).isEqualTo("Row 1 holds A twice.");
        assertThat(Languages.ofTag("es").orElseThrow().paragraph(reason)).isEqualTo("La fila 1 contiene A dos veces.");
    }

    private static Hint add(Hint hint) {
        for (Hint.Stage stage : List.of(hint.where(), hint.why(), hint.move())) {
            FRAMES.add(stage.headline());
            FRAMES.addAll(stage.frames());
        }
        return hint;
    }

    private static void addKeys(Object value, Set<String> keys) {
        if (value instanceof Message message) {
            keys.add(message.key());
            message.arguments().values().forEach(argument -> addKeys(argument, keys));
        }
    }

    private static Set<String> symbolsIn(String marked) {
        return SYMBOL.matcher(marked).results().map(MatchResult::group).collect(Collectors.toSet());
    }

    private static int[] numbers(String text) {
        return Stream.of(text.split(" ", -1))
                .filter(word -> !word.isEmpty())
                .mapToInt(Integer::parseInt)
                .toArray();
    }

    private static Properties read(String resource) throws IOException {
        Properties properties = new Properties();
        properties.load(new StringReader(Files.readString(Path.of("src/main/resources", resource))));
        return properties;
    }
}
