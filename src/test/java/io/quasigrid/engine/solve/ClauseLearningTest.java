package io.quasigrid.engine.solve;

import static org.assertj.core.api.Assertions.assertThat;

import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.GradedPuzzle;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.PlainBacktracker;
import io.quasigrid.engine.square.Square;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class ClauseLearningTest {
    private static final Budget AMPLE = Budget.ofIterations(5_000_000);

    /** Each move is a question under assumptions, to one search that keeps its clauses throughout. */
    @Property(tries = 4, seed = "21")
    void everyClauseAndCoreFollowsByUnitPropagation(
            @ForAll @IntRange(min = 23, max = 26) int order, @ForAll long seed) {
        Square givens = Boards.hard(order, seed);
        CheckedSearch checked = new CheckedSearch(givens, seed);
        Random random = new Random(seed);
        int cores = 0;
        for (int question = 0; question < 2000 && checked.clauses < 2500; question++) {
            int[] moves = random.ints(4, 0, checked.cover.candidateCount()).toArray();
            checked.search.assume(moves);
            if (checked.run() == Search.Status.FOUND) {
                Square completion = checked.search.square();
                assertThat(completion.completes(givens)).isTrue();
                assertThat(IntStream.of(moves))
                        .allMatch(move -> completion.at(checked.cells[move]) == checked.symbols[move]);
            } else {
                List<Integer> core = checked.search.coreCells();
                assertThat(checked.checker.implies(IntStream.of(moves)
                                .filter(move -> core.contains(checked.cells[move]))
                                .map(move -> checked.literal(Trail.excluding(move)))
                                .toArray()))
                        .isTrue();
                cores++;
            }
        }
        Statistics.collect(cores > 0 && checked.clauses >= 2500);
        Statistics.coverage(seen -> seen.check(true).count(count -> count >= 3));
    }

    @Property(tries = 20, seed = "22")
    void aRefutationEndsInTheEmptyClause(@ForAll @IntRange(min = 12, max = 18) int order, @ForAll long seed) {
        CheckedSearch checked = new CheckedSearch(Boards.beyondReduction(order, seed), seed);
        assertThat(checked.checker.implies()).isFalse();
        assertThat(checked.run()).isEqualTo(Search.Status.EXHAUSTED);
        assertThat(checked.checker.implies()).isTrue();
    }

    @Example
    void theCheckerRejectsAClauseThatACompletionBreaks() {
        Square givens = Boards.hard(12, 1);
        Square completion = ((Answer.Completed) Completer.srls(givens, AMPLE, 1)).square();
        ProofChecker checker = new ProofChecker(givens);
        assertThat(IntStream.range(0, givens.cellCount()))
                .noneMatch(cell -> checker.implies(-checker.variable(cell, completion.at(cell))));
    }

    @Property(tries = 60, seed = "23")
    void aCoreIsImpossibleOnItsOwn(@ForAll @IntRange(min = 5, max = 10) int order, @ForAll long seed) {
        Square givens = Boards.hard(order, seed);
        IncrementalCompleter completer = new IncrementalCompleter(givens, seed);
        Square unrelated = Boards.full(order, seed + 1);
        Random random = new Random(seed);
        for (int question = 0; question < 10; question++) {
            Square board = Boards.withEntries(givens, random.nextInt(4 * order), random);
            Answer answer = completer.complete(board, unrelated, AMPLE.withThreads(1 + question % 2));
            Statistics.collect(answer.status());
            if (answer instanceof Answer.Impossible core) {
                assertThat(core.cells()).allMatch(cell -> givens.isBlank(cell) && !board.isBlank(cell));
                assertThat(PlainBacktracker.isCompletable(givens.filledFrom(only(board, core.cells()))))
                        .isFalse();
            } else {
                assertThat(((Answer.Completed) answer).square().completes(board))
                        .isTrue();
            }
        }
        Statistics.coverage(seen -> List.of("completed", "impossible")
                .forEach(each -> seen.check(each).count(count -> count >= 100)));
    }

    @Property(tries = 200, seed = "24")
    void theBlamedGivensAreImpossibleAndEachIsNeeded(@ForAll @IntRange(min = 3, max = 6) int order, @ForAll long seed) {
        Square board = Boards.scattered(order, seed);
        Answer answer = Completer.complete(board, AMPLE, seed);
        Statistics.collect(answer.status());
        Statistics.coverage(seen -> seen.check("impossible").count(count -> count >= 30));
        if (answer instanceof Answer.Impossible impossible) {
            Blame blame = Blame.of(board, impossible, AMPLE, seed);
            Square blamed = only(board, blame.cells());
            assertThat(blame.minimal()).isTrue();
            assertThat(PlainBacktracker.isCompletable(blamed)).isFalse();
            assertThat(blame.cells()).allMatch(cell -> PlainBacktracker.isCompletable(blamed.with(cell, Square.BLANK)));
        }
    }

    @Example
    void blameSaysNoMoreThanItsBudgetShowed() {
        Square board = Boards.beyondReduction(12, 1);
        Answer.Impossible answer = (Answer.Impossible) Completer.complete(board, AMPLE, 1);
        assertThat(Blame.of(board, answer, Budget.ofIterations(0), 1)).isEqualTo(Blame.NONE);

        Square blamed = only(board, Blame.of(board, answer, AMPLE, 1).cells());
        assertThat(blamed.holes()).isGreaterThan(board.holes());
        assertThat(Completer.choco(blamed, AMPLE, 1)).isInstanceOf(Answer.Impossible.class);
    }

    @Property(tries = 60, seed = "25")
    void excludingACompletionLeavesTheOthers(@ForAll @IntRange(min = 7, max = 10) int order, @ForAll long seed) {
        GradedPuzzle puzzle = Generator.generate(new PuzzleSpec(Kind.LOGIC, order, Difficulty.EXPERT), seed);
        Square board = puzzle.givens().with(new Random(seed).nextInt(order * order), Square.BLANK);
        Search search = Portfolio.clauseLearning(new ExactCover(Boards.reduced(board)), puzzle.solution(), seed);

        Answer other = new ParallelSearch(AMPLE, () -> false).run(board, lane -> search);

        assertThat(other.status()).isEqualTo(PlainBacktracker.solutions(board) == 1 ? "impossible" : "completed");
        if (other instanceof Answer.Completed found) {
            assertThat(found.square()).isNotEqualTo(puzzle.solution());
        }
        Statistics.collect(other.status());
        Statistics.coverage(seen -> List.of("completed", "impossible")
                .forEach(each -> seen.check(each).count(count -> count >= 10)));
    }

    private static Square only(Square board, List<Integer> kept) {
        int[] cells = new int[board.cellCount()];
        kept.forEach(cell -> cells[cell] = board.at(cell));
        return Square.of(board.order(), cells);
    }

    /** A search whose every clause is checked. What the reduction removes is taken from Choco, not from the engine. */
    private static final class CheckedSearch {
        final ExactCover cover;
        final ClauseLearningSearch search;
        final ProofChecker checker;
        final int[] cells;
        final int[] symbols;
        final Square guidance;
        int clauses;

        CheckedSearch(Square givens, long seed) {
            cover = new ExactCover(Boards.reduced(givens));
            search = new ClauseLearningSearch(cover, seed);
            checker = new ProofChecker(givens);
            guidance = Boards.full(givens.order(), seed);
            CellDomains byChoco = ((Reduction.Reduced) ChocoModel.reduce(givens, CellDomains.of(givens))).candidates();
            List<int[]> open = new ArrayList<>();
            for (int cell = 0; cell < givens.cellCount(); cell++) {
                for (int symbol = 1; symbol <= givens.order(); symbol++) {
                    if (!byChoco.has(cell, symbol - 1)) {
                        checker.trust(-checker.variable(cell, symbol));
                    } else if (!byChoco.isFixed(cell)) {
                        open.add(new int[] {cell, symbol});
                    }
                }
            }
            cells = open.stream().mapToInt(candidate -> candidate[0]).toArray();
            symbols = open.stream().mapToInt(candidate -> candidate[1]).toArray();
            search.logProofTo(learned -> {
                int[] clause = Arrays.stream(learned).map(this::literal).toArray();
                assertThat(checker.implies(clause)).isTrue();
                checker.trust(clause);
                clauses++;
            });
        }

        int literal(int own) {
            return checker.variable(cells[own / 2], symbols[own / 2]) * (own % 2 == 0 ? 1 : -1);
        }

        Search.Status run() {
            Search.Status status;
            do {
                search.guide(() -> guidance);
                status = search.advance(Long.MAX_VALUE);
            } while (status == Search.Status.SEARCHING);
            return status;
        }
    }
}
