package io.quasigrid.site.solver.ranked;

import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.solve.ExactSearch;
import io.quasigrid.engine.solve.Budget;
import io.quasigrid.engine.square.Paratopy;
import io.quasigrid.engine.square.Square;
import io.quasigrid.site.competing.race.RacePuzzles;
import io.quasigrid.site.core.daily.Dailies;
import io.quasigrid.site.core.puzzle.Puzzle;
import io.quasigrid.site.core.puzzle.Puzzles;
import io.quasigrid.site.pack.PackPuzzleIndex;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Recognises, in a square that a user brings, a puzzle on which somebody can still be ranked. */
@Singleton
public final class RankedPuzzles {
    /** Any number of races may be running, and each search takes time. */
    private static final int MOST_RACES_SEARCHED = 8;

    /** Almost any 4×4 square holds almost any 4×4 puzzle, once rearranged. */
    private static final int SMALLEST_REARRANGED_ORDER = 5;

    /** Many times what any puzzle of ours takes to solve. */
    private static final Budget SEARCH = Budget.ofTime(Duration.ofMillis(500));

    private final Dailies dailies;
    private final Puzzles puzzles;
    private final PackPuzzleIndex packs;
    private final RacePuzzles races;

    RankedPuzzles(Dailies dailies, PackPuzzleIndex packs, RacePuzzles races, Puzzles puzzles) {
        this.puzzles = puzzles;
        this.dailies = dailies;
        this.packs = packs;
        this.races = races;
    }

    /**
     * Whether the square is a ranked puzzle under some {@link Paratopy}, one with cells filled in, or one of its
     * {@link NearCopies}. Packs have too many puzzles to search for each, so in a rearranged one only a single given may
     * differ. The work is bounded, but can reach some tenths of a second, so call it behind a rate limit.
     */
    public boolean foundIn(Square square) {
        return dailies.rankedGivens(square.order()).stream().anyMatch(givens -> resembles(square, givens))
                || resemblesARace(square)
                || packs.hasRankedPuzzleWithin(square)
                || packs.rankedPuzzlesLike(List.of(square)).stream().anyMatch(givens -> holds(square, givens))
                || packs.rankedPuzzlesLike(NearCopies.neighboursOf(square)).stream()
                        .anyMatch(givens -> resembles(square, givens));
    }

    /**
     * The same for a puzzle of any game. One with clues is recognised by its solution, and a daily or a race also by its
     * clues and givens, so that adding a wrong entry does not get it judged.
     */
    public boolean foundIn(CluedPuzzle puzzle) {
        if (puzzle.clues().isNone()) {
            return foundIn(puzzle.givens());
        }
        Square solution = ExactSearch.findOne(puzzle, SEARCH).solution();
        // Small squares are so few that unrelated puzzles often share a solution.
        boolean telling = solution != null && puzzle.order() >= SMALLEST_REARRANGED_ORDER;
        return Stream.concat(dailies.rankedWithClues().stream(), races.runningWithClues(puzzle.order()).stream())
                        .anyMatch(ranked -> (telling && ranked.solution.equals(Objects.requireNonNull(solution)))
                                || isCopy(puzzle, ranked))
                || (solution != null
                        && puzzles.rankedInPacksWithSolution(solution).stream()
                                .anyMatch(ranked -> telling || isCopy(puzzle, ranked)));
    }

    /** A puzzle that has few givens or none is known by its clues alone. */
    private static boolean isCopy(CluedPuzzle puzzle, Puzzle ranked) {
        return ranked.clues().equals(puzzle.clues())
                && (!puzzle.clues().list().isEmpty() || NearCopies.keepsMostInPlace(puzzle.givens(), ranked.givens));
    }

    private boolean resemblesARace(Square square) {
        List<RacePuzzles.Running> rounds = races.running(square.order());
        if (rounds.stream().anyMatch(round -> NearCopies.keepsMostInPlace(square, round.givens()))) {
            return true;
        }
        return square.order() >= SMALLEST_REARRANGED_ORDER
                && rounds.stream()
                        .filter(RacePuzzles.Running::attended)
                        .limit(MOST_RACES_SEARCHED)
                        .anyMatch(round -> square.order() == SMALLEST_REARRANGED_ORDER
                                // A fuller 5×5 square, such as an exam question, often holds an unrelated puzzle.
                                ? NearCopies.isNearCopy(square, round.givens())
                                : resembles(square, round.givens()));
    }

    private static boolean resembles(Square square, Square givens) {
        return holds(square, givens) || NearCopies.isNearCopy(square, givens);
    }

    private static boolean holds(Square square, Square givens) {
        return switch (Paratopy.embeds(givens, square)) {
            case YES -> true;
            case NO -> false;
            case UNKNOWN -> Paratopy.invariant(givens) == Paratopy.invariant(square);
        };
    }
}
