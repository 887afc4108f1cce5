package io.quasigrid.engine.question;

import static io.quasigrid.engine.question.QuestionSolverTest.question;
import static org.assertj.core.api.Assertions.assertThat;

import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.Frame;
import io.quasigrid.engine.logic.Highlight;
import io.quasigrid.engine.logic.Highlight.CellRole;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.English;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.platform.language.Languages;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What is said about questions: steps, hints, remarks, and why a wrong symbol fails. */
class QuestionMessagesTest {
    private static final Pattern SYMBOL = Pattern.compile("\\{\\d+}");
    private static final List<QuestionPath> PATHS = new ArrayList<>();

    @BeforeAll
    static void solveQuestionsOfEverySort() {
        RandomGenerator random = new SplittableRandom(8);
        for (int round = 0; round < 120; round++) {
            PATHS.add(QuestionSolver.solve(
                    QuestionGenerator.generate(5, List.of(Difficulty.values()).get(round % 4), random)));
            PATHS.add(QuestionSolver.solve(QuestionSolverTest.completable(6, 14, random)));
            PATHS.add(QuestionSolver.solve(Oracle.randomQuestion(5, 11, random)));
        }
    }

    @Test
    void aPathIsWordedAsACandidateThinks() {
        QuestionPath path = QuestionSolver.solve(question(".E.DA/..?.D/EDC.B/BADC./D...."));

        assertThat(path.steps())
                .extracting(step -> step.frames().get(0).text())
                .containsExactly(
                        "Column 1 needs 1 in row 1 or 2. Row 1 already has 1, so row 2, column 1 is 1.",
                        "Row 1 lacks 2 and 3. Column 3 has 3, so row 1, column 3 is 2.",
                        "Column 3 now lacks 1 and 5. Row 2 now has 1, so the “?” is 5.");
        assertThat(path.whyNot(3).text()).isEqualTo("Column 3 already has 3.");
        assertThat(path.whyNot(2).text()).isEqualTo("Column 3 needs its 2 in row 1, as step 2 shows.");
        assertThat(path.hints().get(1).text()).endsWith("first work out row 2 column 1 and row 1 column 3.");
    }

    @Test
    void theReasonAgainstEveryWrongSymbolIsTrueBeforeTheLastStep() {
        for (QuestionPath path : PATHS) {
            for (int symbol : wrongSymbols(path)) {
                Square board = path.question().givens();
                for (QuestionStep step : path.steps().subList(0, path.steps().size() - 1)) {
                    board = step.places() ? Oracle.with(board, step.candidate()) : board;
                }
                assertTrueOn(board, path, path.question().filledWith(symbol));
            }
        }
    }

    private static void assertTrueOn(Square board, QuestionPath path, Candidate wrong) {
        Frame frame = path.whyNot(wrong.symbol());
        Message reason = frame.sentences().get(0);
        Highlight shown = frame.highlight();
        int step = (Integer) reason.arguments().getOrDefault("step", 0);
        switch (reason.key()) {
            case "question.whyNot.given", "question.whyNot.placed" -> {
                Candidate blocker = shown.cells().stream()
                        .filter(cell -> cell.role() == CellRole.REASON)
                        .map(cell -> new Candidate(cell.row(), cell.col(), wrong.symbol()))
                        .findFirst()
                        .orElseThrow();
                assertThat(blocker.row() == wrong.row() || blocker.col() == wrong.col())
                        .isTrue();
                assertThat(frame.text())
                        .startsWith(
                                blocker.row() == wrong.row()
                                        ? "Row " + (wrong.row() + 1)
                                        : "Column " + (wrong.col() + 1));
                if (step == 0) {
                    assertThat(path.question().givens().at(blocker.row(), blocker.col()))
                            .isEqualTo(wrong.symbol());
                } else {
                    assertThat(path.steps().get(step - 1).candidate()).isEqualTo(blocker);
                }
            }
            case "question.whyNot.onlyPlace" -> {
                boolean inRow = frame.text().contains("row " + (wrong.row() + 1));
                int answer = path.answer().orElseThrow();
                Square after = Oracle.with(board, wrong);
                assertThat(IntStream.range(0, board.order())
                                .mapToObj(at ->
                                        new Candidate(inRow ? wrong.row() : at, inRow ? at : wrong.col(), answer)))
                        .noneMatch(place -> Oracle.fits(after, place) || after.at(place.row(), place.col()) == answer);
            }
            case "question.whyNot.ruledOut" ->
                assertThat(path.steps().get(step - 1).removed()).contains(wrong);
            default -> assertThat(path.hardestKind()).isEqualTo(StepKind.ADVANCED);
        }
    }

    @Test
    void hintsNeverFillTheMarkedCellOrNameItsSymbolAlone() {
        for (QuestionPath path : PATHS) {
            List<Frame> hints = path.hints();

            assertThat(hints).hasSizeBetween(2, 3);
            assertThat(hints)
                    .flatExtracting(hint -> hint.highlight().candidates())
                    .noneMatch(mark -> path.question().isMarked(mark.candidate()));
            assertThat(symbolsIn(hints.get(0).marked()).size()).isNotEqualTo(1);
            assertThat(symbolsIn(hints.get(1).marked())).isEmpty();
        }
    }

    @Test
    void everyLanguageNamesTheSameSymbolsAndFillsEveryArgument() {
        Language pseudo = Languages.ofTag("en-XA").orElseThrow();
        for (QuestionPath path : PATHS) {
            List<Frame> frames = new ArrayList<>(path.hints());
            path.steps().forEach(step -> frames.addAll(step.frames()));
            wrongSymbols(path).forEach(symbol -> frames.add(path.whyNot(symbol)));
            List<Message> sentences = new ArrayList<>(path.remarks());
            frames.forEach(frame -> sentences.addAll(frame.sentences()));
            String english = English.paragraph(sentences);

            assertThat(Languages.english().paragraph(sentences)).isEqualTo(english);
            assertThat(pseudo.paragraph(sentences)).doesNotContainPattern("[A-Za-z]");
            for (Language language : Languages.offered()) {
                String marked = language.paragraph(sentences);
                assertThat(symbolsIn(marked)).as(marked).isEqualTo(symbolsIn(english));
                assertThat(SYMBOL.matcher(marked).replaceAll("")).doesNotContain("{", "}", "#");
            }
        }
    }

    private static List<Integer> wrongSymbols(QuestionPath path) {
        return IntStream.rangeClosed(1, path.question().order())
                .filter(symbol -> symbol != path.answer().orElse(symbol))
                .boxed()
                .toList();
    }

    private static Set<String> symbolsIn(String marked) {
        return SYMBOL.matcher(marked).results().map(MatchResult::group).collect(Collectors.toSet());
    }
}
