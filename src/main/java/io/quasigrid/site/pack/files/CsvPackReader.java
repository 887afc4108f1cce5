package io.quasigrid.site.pack.files;

import io.quasigrid.engine.format.CsvFormulaGuard;
import io.quasigrid.engine.format.GivensColumn;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads the puzzles of a CSV file with a column "givens", whatever its delimiter and spacing. */
final class CsvPackReader {
    private final String name;
    private final ImportCollector collector;
    private final List<String> headings = new ArrayList<>();

    private CsvPackReader(String name, ImportCollector collector) {
        this.name = name;
        this.collector = collector;
    }

    /** Returns false, having done nothing, if the text has no such column. */
    static boolean read(String name, UploadedText text, ImportCollector collector) throws IOException {
        Optional<CSVFormat> format = GivensColumn.formatOf(text.head());
        if (format.isPresent()) {
            try (RowLimitReader rows = new RowLimitReader(text.open(), ImportCollector.MAX_PIECE_CHARACTERS)) {
                new CsvPackReader(name, collector).readAll(rows, format.get());
            }
        }
        return format.isPresent();
    }

    private void readAll(RowLimitReader text, CSVFormat format) {
        int before = collector.items().size();
        long rows = 0;
        try (CSVParser csv = CSVParser.parse(text, format)) {
            for (CSVRecord row : csv) {
                rows = row.getRecordNumber();
                text.beginRow();
                readRow(row);
            }
        } catch (IOException | UncheckedIOException malformed) {
            collector.reject(
                    name + ", row " + (rows + 1),
                    (text.isOverLimit()
                                    ? "The row is far longer than any puzzle needs, or a quotation mark is never closed"
                                    : "A quotation mark is out of place")
                            + ", so nothing was read from there on.");
        }
        if (collector.items().size() == before) {
            collector.reject(name, "The file holds no puzzles.");
        }
    }

    private void readRow(CSVRecord row) {
        List<String> words =
                row.stream().map(cell -> trimmed(cell).toLowerCase(Locale.ROOT)).toList();
        if (headings.isEmpty()) {
            if (words.contains("givens")) {
                headings.addAll(words);
            }
            return;
        }
        boolean comment = words.get(0).startsWith("#") && cell(row, "givens").isEmpty();
        if (comment || words.equals(headings) || words.stream().allMatch(String::isEmpty)) {
            return;
        }
        collector.suggestTitle(CsvFormulaGuard.unescape(cell(row, "title")));
        collector.suggestDescription(CsvFormulaGuard.unescape(cell(row, "description")));
        collector.readPiece(
                name + ", row " + row.getRecordNumber(),
                new ImportCollector.Piece(
                        cell(row, "givens"),
                        cell(row, "kind"),
                        cell(row, "solution"),
                        cell(row, "rules"),
                        cell(row, "clues")));
    }

    private String cell(CSVRecord row, String heading) {
        int column = headings.indexOf(heading);
        return column >= 0 && column < row.size() ? trimmed(row.get(column)) : "";
    }

    /** Spreadsheets pad with no-break spaces, which {@code strip} keeps. */
    private static String trimmed(String cell) {
        String spaced = cell.replace('\u00A0', ' ');
        int start = spaced.length() - spaced.stripLeading().length();
        return cell.substring(start, start + spaced.strip().length());
    }
}
