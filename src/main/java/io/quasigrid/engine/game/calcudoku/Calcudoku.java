package io.quasigrid.engine.game.calcudoku;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.game.Clues;
import io.quasigrid.engine.game.Digger;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.GameTechnique;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.square.Square;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The rules of Calcudoku, its techniques, and how a puzzle of it is read and dug. */
@Internal
public final class Calcudoku implements Game {
    private static final List<GameTechnique> TECHNIQUES = List.of(
            new GameTechnique(
                    "cage-combinations",
                    Difficulty.EASY,
                    3,
                    CageFinders::searchCombinations,
                    "5:aa_a__aa_3a_ab_3a__aa_a_3,s1d4s1a7s1a10s4a14s2a4a3d2"),
            new GameTechnique(
                    "cage-must-hold",
                    Difficulty.MEDIUM,
                    8,
                    CageFinders::searchMustHold,
                    "5:a_a__a_a_ad_aaba__a__aa_,d5m4a14s1m30s1a10m80a3"),
            new GameTechnique(
                    "line-sum", Difficulty.HARD, 16, LineTotals.SUM, "5:_ab__a__a__b_a_6baabb,a8m24a8m15d2a11s1a12d2"),
            new GameTechnique(
                    "line-product",
                    Difficulty.HARD,
                    22,
                    LineTotals.PRODUCT,
                    "5:a_8a_a_4aabaa_b_ba_,m20s2d4m6s1a11s1d5s2a11a3"),
            new GameTechnique(
                    "parity", Difficulty.HARD, 22, LineTotals.PARITY, "5:bb_13a_b_bad_a__,a11a15d2s1s2m15a9s2a4s1"));

    @Override
    public String name() {
        return "calcudoku";
    }

    @Override
    public List<Integer> orders() {
        return List.of(4, 5, 6, 7, 8, 9);
    }

    @Override
    public int usualOrder() {
        return 6;
    }

    @Override
    public boolean needsNumbers() {
        return true;
    }

    @Override
    public List<GameTechnique> techniques() {
        return TECHNIQUES;
    }

    @Override
    public Clues readClues(int order, Map<String, ?> json) {
        return new CageReader(this, order).readJson(json);
    }

    @Override
    public Optional<CluedPuzzle> readId(String parameters, String description) {
        if (!parameters.matches("\\d{1,2}(m|d[a-z])*")
                || !description.matches("[_a-z][_a-z\\d]*+,[amsd]\\d[a-z\\d]*+")) {
            return Optional.empty();
        }
        Cages cages = KeenIds.read(this, Integer.parseInt(parameters.replaceAll("\\D", "")), description);
        return Optional.of(new CluedPuzzle(Square.empty(cages.order()), cages));
    }

    @Override
    public boolean dig(Digger digger) {
        return new CageDigger(this, digger).dig();
    }
}
