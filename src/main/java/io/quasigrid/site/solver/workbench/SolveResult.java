package io.quasigrid.site.solver.workbench;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.quasigrid.engine.format.Format;
import io.quasigrid.engine.format.SquareFile;
import io.quasigrid.engine.format.SquareWriter;
import io.quasigrid.engine.solve.Answer;
import io.quasigrid.engine.solve.Blame;
import io.quasigrid.engine.solve.Completer;
import io.quasigrid.engine.solve.Uniqueness;
import io.quasigrid.engine.square.Square;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.site.core.display.ClueView;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The answer of {@code POST /api/solve}. {@code forced} has the cells that deduction alone fills. */
@JsonInclude(JsonInclude.Include.NON_NULL)
@SuppressWarnings("ArrayRecordComponent") // Only ever written as JSON.
record SolveResult(
        String status,
        int number,
        int squares,
        int order,
        Format format,
        String reading,
        List<String> symbols,
        int[][] givens,
        int[][] forced,
        int @Nullable [][] grid,
        Uniqueness uniqueness,
        @Nullable String reason,
        List<Cell> cells,
        List<Cell> blamed,
        boolean blameMinimal,
        double millis,
        long iterations,
        List<Sample> progress,
        List<Download> downloads,
        @Nullable ClueView clueView,
        @Nullable GameOffer offer) {
    private static final int MAX_SAMPLES = 400;

    /** Which of a file's {@code squares} this is, from 1. */
    record Place(int number, int squares) {}

    record Cell(int row, int col) {}

    record Sample(double millis, long iterations, int conflicts) {}

    record Download(Format format, String name, String text) {}

    static SolveResult of(
            SquareFile input,
            Place place,
            Answer answer,
            Uniqueness uniqueness,
            Blame blame,
            double millis,
            List<Sample> samples) {
        Square givens = input.square();
        int order = givens.order();
        Square completion = answer instanceof Answer.Completed completed ? completed.square() : null;
        List<Integer> marked = answer instanceof Answer.Impossible impossible ? impossible.cells() : List.of();
        return new SolveResult(
                answer.status(),
                place.number(),
                place.squares(),
                order,
                input.format(),
                Language.current().text(input.reading()),
                input.symbols(),
                givens.toRows(),
                forcedCells(givens).toRows(),
                completion == null ? null : completion.toRows(),
                uniqueness,
                reason(input, answer),
                cells(marked, order),
                cells(blame.cells(), order),
                blame.minimal(),
                millis,
                answer.iterations(),
                thinned(samples),
                completion == null ? List.of() : downloads(input.with(completion)),
                ClueView.of(input.clues()),
                GameOffer.of(input.puzzle(), uniqueness));
    }

    private static List<Cell> cells(List<Integer> indices, int order) {
        return indices.stream()
                .map(cell -> new Cell(cell / order + 1, cell % order + 1))
                .toList();
    }

    private static Square forcedCells(Square givens) {
        Square known = Completer.withForcedCells(givens);
        return Square.of(
                givens.order(),
                IntStream.range(0, givens.cellCount())
                        .map(cell -> givens.isBlank(cell) ? known.at(cell) : Square.BLANK)
                        .toArray());
    }

    private static @Nullable String reason(SquareFile input, Answer answer) {
        if (answer instanceof Answer.Impossible impossible) {
            return Language.current().paragraph(impossible.proof().sentences(input::symbol));
        }
        return answer instanceof Answer.Unknown ? Language.current().text(Message.of("solver.outOfTime")) : null;
    }

    /** Keeps the first and the last. */
    private static List<Sample> thinned(List<Sample> samples) {
        return samples.size() <= MAX_SAMPLES
                ? samples
                : IntStream.range(0, MAX_SAMPLES)
                        .mapToObj(index -> samples.get(index * (samples.size() - 1) / (MAX_SAMPLES - 1)))
                        .toList();
    }

    private static List<Download> downloads(SquareFile completion) {
        return Stream.of(Format.GRID, Format.CSV, Format.JSON, Format.PLS, Format.MINIZINC, Format.LATEX)
                .map(format -> new Download(
                        format, "completion." + format.extension(), SquareWriter.write(completion, format)))
                .toList();
    }
}
