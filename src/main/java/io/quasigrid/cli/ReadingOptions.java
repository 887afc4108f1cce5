package io.quasigrid.cli;

import io.quasigrid.engine.format.Layout;
import io.quasigrid.engine.format.SquareFile;
import io.quasigrid.engine.format.SquareReader;
import io.quasigrid.engine.format.Zero;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Games;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that say how to read a file of puzzles. */
final class ReadingOptions {
    @Option(
            names = "--rules",
            paramLabel = "GAME",
            description =
                    "What a plain grid is: latin or sudoku. JSON and Tatham's ids name their own game. Default: latin.")
    Game game = Games.LATIN;

    @Option(
            names = "--zero",
            paramLabel = "blank|symbol",
            description = "What 0 means in a grid. Default: tell from the content.")
    Zero zero = Zero.DETECT;

    @Option(
            names = "--layout",
            paramLabel = "whole|trimmed|lines",
            description =
                    "Where a table is in doubt: all of it is one square, its margins, gaps and labels are left out, or"
                            + " each line is a square or a given. Default: ask.")
    Layout layout = Layout.DETECT;

    List<SquareFile> read(String file) throws SquareFiles.UnreadableException {
        return SquareFiles.read(file, bytes -> SquareReader.readPuzzles(bytes, zero, layout, game));
    }
}
