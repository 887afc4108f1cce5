package io.quasigrid.engine.game.calcudoku;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a cage's numbers make its target. */
enum Operation {
    ADD("+", "+", 'a'),
    MULTIPLY("*", "×", 'm'),
    SUBTRACT("-", "−", 's'),
    DIVIDE("/", "÷", 'd'),
    /** The cage has one cell, which holds the target. */
    GIVEN("=", "", 'a'),
    /** The puzzle does not say which operation it is. Tatham's ids have no letter for this. */
    HIDDEN("?", "?", '?');

    static final List<Operation> ARITHMETIC = List.of(ADD, MULTIPLY, SUBTRACT, DIVIDE);

    final String json;
    final String sign;
    final char idLetter;

    Operation(String json, String sign, char idLetter) {
        this.json = json;
        this.sign = sign;
        this.idLetter = idLetter;
    }

    boolean fits(int cellCount) {
        return switch (this) {
            case SUBTRACT, DIVIDE -> cellCount == 2;
            case GIVEN -> cellCount == 1;
            default -> true;
        };
    }

    /** What the numbers in these cells make, or 0 if this operation makes nothing of them. It must not be {@link #HIDDEN}. */
    int applyTo(int[] numbers, int[] cells) {
        int first = numbers[cells[0]];
        int last = numbers[cells[cells.length - 1]];
        if (this == SUBTRACT || this == DIVIDE) {
            int larger = Math.max(first, last);
            int smaller = Math.min(first, last);
            return cells.length != 2
                    ? 0
                    : this == SUBTRACT ? larger - smaller : larger % smaller == 0 ? larger / smaller : 0;
        }
        int total = first;
        for (int index = 1; index < cells.length; index++) {
            total = this == MULTIPLY ? total * numbers[cells[index]] : total + numbers[cells[index]];
        }
        return total;
    }

    /** The operation by which the numbers in these cells make the target, or null if they do not. */
    @Nullable
    Operation making(int target, int[] numbers, int[] cells) {
        if (this != HIDDEN) {
            return applyTo(numbers, cells) == target ? this : null;
        }
        for (Operation operation : ARITHMETIC) {
            if (operation.applyTo(numbers, cells) == target) {
                return operation;
            }
        }
        return null;
    }
}
