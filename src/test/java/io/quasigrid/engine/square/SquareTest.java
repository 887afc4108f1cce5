package io.quasigrid.engine.square;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SquareTest {
    @Property(seed = "1", tries = 50)
    void survivesBeingStored(@ForAll @IntRange(min = 1, max = 100) int order, @ForAll long seed) {
        Square square = Square.of(
                order, new Random(seed).ints((long) order * order, 0, order + 1).toArray());
        assertThat(Square.fromBytes(square.toBytes())).isEqualTo(square);
        assertThat(Square.fromRows(square.toRows())).isEqualTo(square);
    }

    @Test
    void findsDuplicatesInRowsAndColumns() {
        assertThat(Squares.parse("2 2\n. .").firstDuplicate()).contains(new Square.Duplicate(0, 1, 2));
        assertThat(Squares.parse(". 1\n. 1").firstDuplicate()).contains(new Square.Duplicate(1, 3, 1));
        assertThat(Squares.parse("1 .\n. 1").firstDuplicate()).isEmpty();
    }

    @Test
    void aCompletionIsFullAndKeepsTheGivens() {
        Square givens = Squares.parse("1 .\n. .");
        assertThat(Squares.parse("1 2\n2 1").completes(givens)).isTrue();
        assertThat(Squares.parse("2 1\n1 2").completes(givens)).isFalse();
        assertThat(Squares.parse("1 2\n2 .").completes(givens)).isFalse();
        assertThat(Squares.parse("1 2\n1 2").completes(givens)).isFalse();
    }

    @Test
    void refusesASymbolOutOfRange() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Square.empty(2).with(0, 3))
                .withMessageContaining("from 1 to 2");
    }
}
