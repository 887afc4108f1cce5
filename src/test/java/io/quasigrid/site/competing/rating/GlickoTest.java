package io.quasigrid.site.competing.rating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class GlickoTest {

    @Test
    void matchesGlickmansWorkedExample() {
        Glicko after = new Glicko(1500, 200, 0.06)
                .after(List.of(
                        new Glicko.Game(1400, 30, 1), new Glicko.Game(1550, 100, 0), new Glicko.Game(1700, 300, 0)));
        // The example rounds at each step, and so is a hundredth out in the rating.
        assertThat(after.rating()).isCloseTo(1464.06, within(0.01));
        assertThat(after.deviation()).isCloseTo(151.52, within(0.005));
        assertThat(after.volatility()).isCloseTo(0.05999, within(0.00001)).isLessThan(0.06);
    }

    @Test
    void aRunOfUpsetsRaisesVolatility() {
        Glicko after = new Glicko(1500, 50, 0.06).after(Collections.nCopies(10, new Glicko.Game(2200, 30, 1)));
        assertThat(after.volatility()).isGreaterThan(0.061);
        assertThat(after.rating()).isGreaterThan(1600);
    }

    @Test
    void idlenessWidensTheDeviationUpToANewcomers() {
        Glicko settled = new Glicko(1800, 200, 0.06);
        assertThat(settled.idleFor(1).deviation()).isCloseTo(200.27, within(0.005));
        assertThat(settled.idleFor(100_000)).isEqualTo(new Glicko(1800, 350, 0.06));
    }

    @Test
    void everyRungCanBeMadeAndIsHarderThanTheLast() {
        assertThat(PuzzleTier.TIERS)
                .allMatch(tier -> new PuzzleSpec(Kind.LOGIC, tier.order(), tier.difficulty()).isMakeable());
        assertThat(PuzzleTier.TIERS.stream().map(tier -> tier.prior().rating()).toList())
                .isSorted()
                .doesNotHaveDuplicates();
    }
}
