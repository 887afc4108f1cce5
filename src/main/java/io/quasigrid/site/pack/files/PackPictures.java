package io.quasigrid.site.pack.files;

import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.pack.book.BookStyle;
import io.quasigrid.site.pack.book.PrintedPuzzle;
import io.quasigrid.site.pack.drawing.Drawing;
import io.quasigrid.site.pack.drawing.Figure;
import io.quasigrid.site.pack.drawing.GridDrawing;
import io.quasigrid.site.pack.drawing.PngFile;
import io.quasigrid.site.pack.drawing.SvgFile;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A zip with a picture of each puzzle and of its solution, for those who lay out their own pages. */
final class PackPictures {
    /** A PNG takes up to a tenth of a second, and files are made one at a time. */
    static final int MOST_PNGS = 200;

    /** Five inches, in points, with room around the grid for its frame. */
    private static final float SIDE = 360;

    private static final float BORDER = 4;

    /** This is 300 pixels an inch. */
    private static final int PIXELS = 1500;

    private PackPictures() {}

    /** {@code format} is svg or png. */
    static void write(String title, List<PrintedPuzzle> puzzles, BookStyle style, String format, OutputStream out)
            throws IOException {
        if (format.equals("png") && puzzles.size() > MOST_PNGS) {
            throw Problem.badRequest("A zip holds PNG pictures of at most " + MOST_PNGS
                    + " puzzles. Choose the first and the last puzzle, or take SVG.");
        }
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (PrintedPuzzle puzzle : puzzles) {
                for (boolean solved : style.solutions() ? List.of(false, true) : List.of(false)) {
                    Figure figure = puzzle.figure(style.symbols(), solved);
                    Drawing picture = new Drawing(
                            SIDE,
                            SIDE,
                            canvas -> new GridDrawing(canvas, figure, BORDER, BORDER, SIDE - 2 * BORDER, true).draw());
                    String number = puzzle.number();
                    zip.putNextEntry(new ZipEntry(
                            "0".repeat(5 - number.length()) + number + (solved ? "-solution." : ".") + format));
                    zip.write(
                            format.equals("png")
                                    ? PngFile.inGrey(picture, PIXELS)
                                    : SvgFile.of(
                                            picture,
                                            style.language()
                                                    .text(Message.of("pack.placement")
                                                            .with("pack", title)
                                                            .with("number", number))));
                }
            }
        }
    }
}
