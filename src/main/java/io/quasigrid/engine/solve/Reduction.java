package io.quasigrid.engine.solve;

import io.quasigrid.engine.square.Square;
import java.util.Optional;

/** The outcome of making every row and column arc consistent. */
sealed interface Reduction {
    record Reduced(CellDomains candidates) implements Reduction {}

    record Refuted(Proof proof) implements Reduction {}

    static Reduction of(Square square) {
        Optional<Square.Duplicate> duplicate = square.firstDuplicate();
        if (duplicate.isPresent()) {
            return new Refuted(Proof.duplicate(square.order(), duplicate.get()));
        }
        CellDomains candidates = CellDomains.of(square);
        Reduction reduction = square.order() <= MaskReduction.MAX_ORDER
                ? MaskReduction.reduce(candidates)
                : ChocoModel.reduce(square, candidates);
        if (reduction instanceof Refuted refuted) {
            return new Refuted(plainProof(square, candidates).orElseGet(refuted.proof()::afterDeductions));
        }
        return reduction;
    }

    /** A reason that a reader can check directly against the givens, which is clearer than a deduced one. */
    private static Optional<Proof> plainProof(Square square, CellDomains candidates) {
        int order = square.order();
        for (int cell = 0; cell < square.cellCount(); cell++) {
            if (candidates.count(cell) == 0) {
                return Optional.of(Proof.noSymbol(order, cell));
            }
        }
        for (int index = 0; index < 2 * order; index++) {
            Line line = new Line(order, index);
            for (int symbol = 0; symbol < order; symbol++) {
                int position = 0;
                while (position < order && !candidates.has(line.cell(position), symbol)) {
                    position++;
                }
                if (position == order) {
                    return Optional.of(Proof.noPlace(line, symbol + 1, line.blanks(square)));
                }
            }
        }
        return Optional.empty();
    }
}
