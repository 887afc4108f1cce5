package io.quasigrid.engine.drill;

import static org.assertj.core.api.Assertions.assertThat;

import io.quasigrid.engine.logic.Candidate;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.PlainBacktracker;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DrillPropertiesTest {
    private static final DrillBank BANK = DrillBank.load();

    private final SplittableRandom random = new SplittableRandom(16);

    @ParameterizedTest
    @EnumSource
    void everyStoredPositionNeedsItsTechniqueAndHasOneSolution(Technique technique) {
        assertThat(BANK.stored(technique)).hasSizeGreaterThan(2).allSatisfy(position -> {
            assertOneSolution(position);
            assertNeeds(new StepOracle(position.board(), position.crossedOut()), technique);
            assertThat(DrillPosition.decode(position.encode())).isEqualTo(position);
        });
    }

    @ParameterizedTest
    @EnumSource
    void aDealtDrillAcceptsExactlyTheAnswersThatAreForced(Technique technique) {
        Set<Square> boards = new HashSet<>();
        for (int deal = 0; deal < 8; deal++) {
            Drill drill = BANK.deal(technique, random).orElseThrow();
            assertThat(drill.technique()).isEqualTo(technique);
            assertJudgedAsByTheOracle(drill);
            boards.add(drill.position().board());
        }
        assertThat(boards).hasSize(8);
    }

    @ParameterizedTest
    @EnumSource(names = {"NAKED_SINGLE", "NAKED_PAIR"})
    void aTechniqueThatTheFileLacksIsFoundBySearch(Technique technique) {
        Drill drill = new DrillBank(Stream.of()).deal(technique, random).orElseThrow();

        assertThat(drill.technique()).isEqualTo(technique);
        assertJudgedAsByTheOracle(drill);
    }

    @Test
    void aStoredPositionThatNeedsAnotherTechniqueIsNotDealt() {
        DrillPosition single = BANK.stored(Technique.NAKED_SINGLE).get(0);

        assertThat(DrillBank.dealFrom(List.of(single), Technique.X_WING, random))
                .isEmpty();
    }

    @Test
    void sprintsClimbFromSinglesToChainsAndTheGridAloneForcesEachAnswer() {
        SprintQuestions questions = new SprintQuestions(BANK);
        for (int sprint = 0; sprint < 8; sprint++) {
            List<Technique> asked = new ArrayList<>();
            for (int number = 1; number <= 16; number++) {
                SprintQuestion question = questions.deal(number, random);
                assertForced(question);
                asked.add(question.drill().technique());
            }
            assertThat(asked).isSorted().startsWith(Technique.NAKED_SINGLE).endsWith(Technique.CHAIN);
            assertThat(asked).extracting(Technique::difficulty).contains(Difficulty.values());
        }
    }

    private static void assertForced(SprintQuestion question) {
        DrillPosition position = question.drill().position();
        Technique technique = question.drill().technique();
        Candidate answer = question.answer();
        StepOracle oracle = new StepOracle(position.board(), List.of());
        assertOneSolution(position);
        assertNeeds(oracle, technique);
        assertThat(position.solution().at(answer.row(), answer.col())).isEqualTo(answer.symbol());
        Set<Candidate> found = oracle.yieldOf(technique);
        assertThat(question.drill().places() ? found : oracle.singlesWithout(found))
                .contains(answer);
        if (technique != Technique.NAKED_SINGLE) {
            assertThat(oracle.notes())
                    .filteredOn(note -> note.row() == answer.row() && note.col() == answer.col())
                    .hasSizeGreaterThanOrEqualTo(3);
        }
    }

    private static void assertJudgedAsByTheOracle(Drill drill) {
        DrillPosition position = drill.position();
        Technique named = drill.technique();
        StepOracle oracle = new StepOracle(position.board(), position.crossedOut());
        assertOneSolution(position);
        assertNeeds(oracle, named);
        Set<Candidate> eliminations = Arrays.stream(Technique.values())
                .filter(other -> !drill.places() && other.difficulty() == named.difficulty())
                .filter(other -> other != Technique.CHAIN || named == Technique.CHAIN)
                .flatMap(other -> oracle.yieldOf(other).stream())
                .collect(Collectors.toSet());
        Set<Candidate> placements = oracle.singlesWithout(eliminations);

        assertThat(position.deductions().candidates()).containsExactlyInAnyOrderElementsOf(oracle.notes());
        assertThat(drill.eliminations()).isEqualTo(eliminations).noneMatch(position::isInSolution);
        assertThat(drill.placements()).isEqualTo(placements).isNotEmpty().allMatch(position::isInSolution);
        for (Candidate note : position.deductions().candidates().subList(0, 6)) {
            boolean isTrue = position.solution().at(note.row(), note.col()) == note.symbol();
            assertThat(drill.judgePlacing(note)).isEqualTo(verdict(placements.contains(note), isTrue));
            assertThat(drill.judgeCrossingOut(note)).isEqualTo(verdict(eliminations.contains(note), !isTrue));
        }
    }

    private static Drill.Verdict verdict(boolean forced, boolean isTrue) {
        return forced ? Drill.Verdict.RIGHT : isTrue ? Drill.Verdict.UNPROVEN : Drill.Verdict.WRONG;
    }

    private static void assertNeeds(StepOracle oracle, Technique technique) {
        assertThat(Arrays.stream(Technique.values())
                        .filter(each -> !oracle.yieldOf(each).isEmpty())
                        .findFirst())
                .as("the simplest technique that achieves anything")
                .contains(technique);
    }

    private static void assertOneSolution(DrillPosition position) {
        assertThat(PlainBacktracker.solutions(position.board())).isOne();
        assertThat(position.solution().completes(position.board())).isTrue();
        assertThat(position.crossedOut()).noneMatch(position::isInSolution);
    }
}
