package io.quasigrid.site.pack.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quasigrid.engine.format.CsvFormulaGuard;
import io.quasigrid.engine.square.Square;
import io.quasigrid.site.core.display.Figures;
import io.quasigrid.site.pack.PackPuzzle;
import io.quasigrid.site.pack.PackText;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** A pack as a spreadsheet, with a puzzle a row. */
final class PackCsv {

    private PackCsv() {}

    static void write(PackText text, List<PackPuzzle> puzzles, OutputStream out) throws IOException {
        Writer writer = new OutputStreamWriter(out, UTF_8);
        // Without a byte-order mark, Excel reads UTF-8 as a legacy code page.
        writer.write('\uFEFF');
        try (CSVPrinter csv = new CSVPrinter(writer, CSVFormat.RFC4180)) {
            csv.printRecord(
                    "number",
                    "kind",
                    "order",
                    "difficulty",
                    "effort",
                    "techniques",
                    "hole_ratio",
                    "srls_iterations",
                    "givens",
                    "solution",
                    "title",
                    "description",
                    "walls",
                    "guess_odds",
                    "careful_odds",
                    "seconds",
                    "rules",
                    "clues");
            for (PackPuzzle puzzle : puzzles) {
                boolean first = puzzle.position() == 1;
                csv.printRecord(
                        puzzle.position(),
                        puzzle.kind(),
                        puzzle.order(),
                        puzzle.difficulty(),
                        puzzle.effort(),
                        String.join(" ", puzzle.techniques()),
                        Figures.decimal(puzzle.holeRatio()),
                        puzzle.srlsIterations(),
                        cell(puzzle.givens()),
                        cell(puzzle.solution()),
                        CsvFormulaGuard.escape(text.title()),
                        first ? CsvFormulaGuard.escape(text.description()) : "",
                        puzzle.walls(),
                        odds(puzzle.guessOdds()),
                        odds(puzzle.carefulOdds()),
                        puzzle.seconds(),
                        puzzle.rules(),
                        puzzle.clues());
            }
        }
    }

    private static String odds(@Nullable Double odds) {
        return odds == null ? "" : String.format(Locale.ROOT, "%.4f", odds);
    }

    /** An array of rows, as in JSON, which no spreadsheet mistakes for a number or a date. */
    private static String cell(Square square) {
        return Arrays.deepToString(square.toRows()).replace(" ", "");
    }
}
