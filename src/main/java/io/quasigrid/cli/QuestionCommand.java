package io.quasigrid.cli;

import io.quasigrid.engine.format.FormatException;
import io.quasigrid.engine.format.Layout;
import io.quasigrid.engine.format.SquareFile;
import io.quasigrid.engine.question.QuestionPath;
import io.quasigrid.engine.question.QuestionReader;
import io.quasigrid.engine.question.QuestionSolver;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "question",
        description = {
            "Answers questions that ask for one cell of a square of order 4 to 7, by the shortest path.",
            "A lone ? marks the cell. Reads the same files as solve."
        },
        sortOptions = false,
        sortSynopsis = false,
        mixinStandardHelpOptions = true,
        exitCodeListHeading = "Exit codes (the highest of several):%n",
        exitCodeList = {"0:done, even if nothing forces the cell", "2:bad input"})
final class QuestionCommand implements Callable<Integer> {
    private static final Pattern CELL = Pattern.compile(" *([1-9]\\d{0,2}) *, *([1-9]\\d{0,2}) *");

    @Spec
    CommandSpec command;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A file of questions, or - for standard input.")
    List<String> files;

    @Option(names = "--cell", paramLabel = "ROW,COL", description = "The cell to ask for, from 1,1. Default: the ?.")
    @Nullable
    String cell;

    @Option(names = "--layout", paramLabel = "whole|trimmed|lines", description = "As for solve.")
    Layout layout = Layout.DETECT;

    @Option(names = "--json", description = "Print a JSON line for each question.")
    boolean json;

    @Override
    public Integer call() {
        QuestionReader.Cell asked = cell == null ? null : parsed(cell);
        int exitCode = 0;
        for (String file : files) {
            exitCode = Math.max(exitCode, answerFile(file, asked));
        }
        return exitCode;
    }

    private QuestionReader.Cell parsed(String text) {
        Matcher numbers = CELL.matcher(text);
        if (!numbers.matches()) {
            throw new ParameterException(
                    command.commandLine(),
                    "--cell must be a row and a column counted from 1, such as 2,5, not '" + text + "'.");
        }
        return new QuestionReader.Cell(Integer.parseInt(numbers.group(1)) - 1, Integer.parseInt(numbers.group(2)) - 1);
    }

    private int answerFile(String file, QuestionReader.@Nullable Cell asked) {
        List<SquareFile> squares;
        try {
            squares = SquareFiles.read(file, input -> QuestionReader.squaresIn(input, layout));
        } catch (SquareFiles.UnreadableException unreadable) {
            return refuse(file, unreadable.reason());
        }
        int exitCode = 0;
        for (int index = 0; index < squares.size(); index++) {
            String name = squares.size() == 1 ? file : file + ", question " + (index + 1);
            SquareFile input = squares.get(index);
            try {
                QuestionPath path = QuestionSolver.solve(QuestionReader.questionIn(input, asked));
                QuestionPrintout printout = new QuestionPrintout(path, input.symbols());
                String heading = files.size() + squares.size() > 2 ? "# " + name + "\n" : "";
                PrintWriter out = command.commandLine().getOut();
                out.print(json ? printout.json() : heading + printout.explanation());
                out.flush();
            } catch (FormatException mistake) {
                exitCode = refuse(name, String.valueOf(mistake.getMessage()));
            }
        }
        return exitCode;
    }

    private int refuse(String name, String reason) {
        command.commandLine().getErr().println(name + ": " + reason);
        return Main.BAD_INPUT;
    }
}
