package io.quasigrid.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Runs the common commands on small inputs. The launcher, src/dist/quasigrid, records which classes that loads, and
 * puts them in an archive for class-data sharing.
 */
public final class SampleRun {
    private static final List<String> PUZZLES = List.of(
            "--order 7 --difficulty hard",
            "--order 6 --json",
            "--order 20 --holes 170",
            "--order 36 --holes 700",
            "--rules sudoku --json",
            "--rules calcudoku --order 4 --format id",
            "--rules futoshiki --order 4 --json");

    private SampleRun() {}

    public static void main(String... arguments) throws IOException {
        Path file = Files.createTempFile("quasigrid-", ".txt");
        try {
            for (String options : PUZZLES) {
                Files.writeString(file, run("generate --seed 1 " + options));
                for (String command : List.of("solve", "solve --json --unique", "grade", "grade --json")) {
                    run(command, file);
                }
            }
            for (String square : List.of("1 . .\n. . 1\n. 1 .\n", "order 2\n0 -1\n-1 -1\n")) {
                run("solve", Files.writeString(file, square));
            }
            run("question", Files.writeString(file, run("generate --seed 1 --question --order 4 --json")));
        } finally {
            Files.delete(file);
        }
    }

    private static String run(String command, Path... files) {
        String[] arguments = Stream.concat(
                        Stream.of(command.split(" ", -1)), Stream.of(files).map(Path::toString))
                .toArray(String[]::new);
        StringWriter output = new StringWriter();
        StringWriter errors = new StringWriter();
        int exitCode = Main.commandLine(arguments)
                .setOut(new PrintWriter(output))
                .setErr(new PrintWriter(errors))
                .execute(arguments);
        if (exitCode != 0) {
            throw new IllegalStateException(command + " exited with " + exitCode + ": " + errors);
        }
        return output.toString();
    }
}
