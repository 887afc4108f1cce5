package io.quasigrid.engine.hint;

import static org.assertj.core.api.Assertions.assertThat;

import io.quasigrid.engine.logic.Frame;
import io.quasigrid.engine.solve.Budget;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.square.Squares;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class HintWordingTest {
    private static final Square SOLUTION = Squares.parse("""
            1 2 3 4
            2 3 4 1
            3 4 1 2
            4 1 2 3""");

    private final Player player = new Player(Squares.parse("""
            1 2 . .
            2 . . .
            . . . .
            . . . 3"""));

    @Test
    void aSingleComesInThreeStages() {
        Hint hint = LogicHints.hint(player.position(), SOLUTION);

        assertThat(hint.where().headline().text())
                .isEqualTo("Look at column 1. One of its empty cells has only one symbol left.");
        assertThat(hint.why().headline().text())
                .isEqualTo(
                        "Between them, row 4 and column 1 hold every symbol but one. That one goes where they cross.");
        assertThat(hint.move().headline().marked()).isEqualTo("Put {4} in row 4, column 1.");
        assertThat(hint.edits()).containsExactly(new Hint.Write(3, 0, 4));
    }

    @Test
    void aWrongEntryWithNoDuplicateIsShownItsDeadEnd() {
        player.write(2, 4);

        Hint hint = LogicHints.hint(player.position(), SOLUTION);

        assertThat(hint.where().headline().text()).isEqualTo("One of your entries is wrong. Look at row 1.");
        assertThat(hint.why().frames())
                .extracting(Frame::text)
                .containsExactly(
                        "Your 4 in row 1, column 3 leads to a dead end. Suppose it stays.",
                        "But then row 1, column 4, which can only be 4, would have no symbol left.",
                        "So row 1, column 3 cannot be 4.");
        assertThat(hint.edits()).containsExactly(new Hint.Write(0, 2, 0));
    }

    @Test
    void notesThatLostTheRightSymbolAreAMistake() {
        player.notes.set(10, List.of(2, 4));

        Hint hint = LogicHints.hint(player.position(), SOLUTION);

        assertThat(hint.type()).isEqualTo(Hint.Type.MISTAKE);
        assertThat(hint.why().headline().text()).startsWith("The notes in row 3, column 3 leave out the symbol");
        assertThat(hint.edits()).containsExactly(new Hint.Write(2, 2, 1));
    }

    @Test
    void ofTwoEntriesThatClashTheLaterIsTakenBack() {
        for (int later : new int[] {0, 3}) {
            Player open = new Player(Square.empty(4));
            open.write(3 - later, 2);
            open.write(later, 2);
            open.write(9, 1);
            assertThat(openHint(open, 1000).orElseThrow().edits()).containsExactly(new Hint.Write(0, later, 0));
        }
    }

    @Test
    void aChoiceIsCalledSafeAndNotForced() {
        Hint hint = openHint(new Player(Square.empty(4)), 1000).orElseThrow();
        assertThat(hint.type()).isEqualTo(Hint.Type.SAFE_MOVE);
        assertThat(hint.move().headline().text()).contains("safe rather than forced");
    }

    @Test
    void aSpentBudgetGivesNoHint() {
        Player open = new Player(Square.empty(4));
        open.write(0, 2);
        assertThat(openHint(open, 0)).isEmpty();
    }

    private static Optional<Hint> openHint(Player open, long iterations) {
        return OpenHints.hint(open.position(), () -> open.history, SOLUTION, Budget.ofIterations(iterations))
                .map(OpenHints.Advice::hint);
    }
}
