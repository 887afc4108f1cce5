package io.quasigrid.cli;

import io.quasigrid.engine.format.CsvFormulaGuard;
import io.quasigrid.engine.format.Layout;
import io.quasigrid.engine.format.Zero;
import io.quasigrid.engine.solve.Answer;
import io.quasigrid.engine.solve.SrlsSettings;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "bench",
        description = {
            "Compares solvers side by side, on the same instances and seeds. Exits with 1 if two contradict each other.",
            "With no folder and no family, it generates the families of the SRLS paper: orders 50, 60 and 70, from 30%%"
                    + " to 80%% filled."
        },
        sortOptions = false,
        sortSynopsis = false,
        mixinStandardHelpOptions = true)
final class BenchCommand implements Callable<Integer> {
    private static final int MAX_COUNT = 10_000;
    private static final double WARM_UP_SECONDS = 0.3;

    @Spec
    CommandSpec command;

    @Parameters(paramLabel = "FOLDER", description = "Folders of squares, or single files. Each gets its own table.")
    List<File> sources = new ArrayList<>();

    @Option(
            names = "--family",
            split = ",",
            paramLabel = "ORDER-PERCENT",
            description =
                    "Generate quasigroups with holes, such as 50-70 or 30-63-balanced. Add -played for a few random moves,"
                            + " or -impossible for moves that leave no completion.")
    List<String> families = new ArrayList<>();

    @Option(names = "--instances", paramLabel = "K", description = "For each generated family. Default: 3.")
    int instances = 3;

    @Option(names = "--skip", paramLabel = "K", description = "Leave out each generated family's first K. Default: 0.")
    int skipped;

    @Option(names = "--seeds", paramLabel = "K", description = "Runs for each instance. Default: 3.")
    int seeds = 3;

    @Option(names = "--seed", paramLabel = "N", description = "The first seed. Default: 1.")
    long firstSeed = 1;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each run. Default: 10.")
    double timeLimit = 10;

    @Option(names = "--threads", split = ",", paramLabel = "N", description = "Give 1,2 to compare. Default: 1.")
    List<Integer> threads = List.of(1);

    @Option(
            names = "--solvers",
            split = ",",
            paramLabel = "NAME",
            description = "${COMPLETION-CANDIDATES}. Default: all, with cadical and kissat if they are on PATH.")
    List<SolverChoice> solvers = Arrays.stream(SolverChoice.values())
            .filter(SolverChoice::isAvailable)
            .toList();

    @Option(names = "--csv", paramLabel = "FILE", description = "Also write the results as CSV; - prints only the CSV.")
    @Nullable
    String csv;

    @Option(names = "--runs", description = "Print each run on standard error as it ends.")
    boolean printRuns;

    @Option(names = "--zero", paramLabel = "blank|symbol", description = "What 0 means in a grid.")
    Zero zero = Zero.DETECT;

    @Option(
            names = "--layout",
            paramLabel = "whole|trimmed|lines",
            description = "Which cells make a doubtful table's square.")
    Layout layout = Layout.DETECT;

    @Mixin
    SrlsOptions srlsOptions;

    private boolean contradicted;

    @Override
    public Integer call() {
        CommandLine line = command.commandLine();
        if (Math.min(instances, seeds) < 1 || Math.max(instances, seeds) > MAX_COUNT) {
            throw new ParameterException(line, "--instances and --seeds must be from 1 to " + MAX_COUNT + ".");
        }
        if (skipped < 0 || skipped > MAX_COUNT) {
            throw new ParameterException(line, "--skip must be from 0 to " + MAX_COUNT + ".");
        }
        solvers.forEach(solver -> solver.requireAvailable(line));
        SrlsSettings settings = srlsOptions.settings(line);
        int contenders = newTallies(0).size();
        List<BenchSet> sets = sets();
        long runs = sets.stream().mapToLong(set -> set.instances().size()).sum() * seeds * contenders;
        line.getErr().printf(Locale.ROOT, "%,d runs of up to %s s each.%n", runs, timeLimit);
        try (Writer file =
                csv == null || csv.equals("-") ? Writer.nullWriter() : Files.newBufferedWriter(Path.of(csv))) {
            CSVPrinter table = new CSVPrinter("-".equals(csv) ? line.getOut() : file, CSVFormat.DEFAULT);
            table.printRecord(BenchTally.CSV_HEADER);
            warmUp(settings);
            for (BenchSet set : sets) {
                report(set, measure(set, settings), table);
            }
        } catch (IOException failure) {
            throw new ParameterException(line, "The CSV file " + csv + " cannot be written.", failure);
        }
        return contradicted ? 1 : 0;
    }

    private List<BenchSet> sets() {
        CommandLine line = command.commandLine();
        Stream<String> generated =
                sources.isEmpty() && families.isEmpty() ? BenchSet.paperFamilies() : families.stream();
        return Stream.concat(
                        sources.stream().map(source -> BenchSet.read(source, zero, layout, line)),
                        generated.map(family -> BenchSet.generate(family, skipped, instances, line)))
                .toList();
    }

    private List<BenchTally> newTallies(int instanceCount) {
        List<BenchTally> tallies = new ArrayList<>();
        for (SolverChoice solver : solvers) {
            for (int count : solver.isExternal() ? List.of(1) : threads) {
                tallies.add(
                        new BenchTally(solver, Limits.checked(timeLimit, count, command.commandLine()), instanceCount));
            }
        }
        return tallies;
    }

    /** So that no solver's first runs pay for class loading and compilation. */
    private void warmUp(SrlsSettings settings) {
        // Small and large squares take different paths.
        List<BenchSet.Instance> squares = Stream.of("28-64-balanced", "50-70-balanced")
                .flatMap(family -> BenchSet.generate(family, 0, 1, command.commandLine()).instances().stream())
                .toList();
        Limits brief = Limits.checked(Math.min(timeLimit, WARM_UP_SECONDS), 1, command.commandLine());
        solvers.stream()
                .filter(solver -> !solver.isExternal())
                .forEach(solver -> squares.forEach(each -> solver.run(each.square(), settings, brief, 0)));
    }

    /** Solvers take turns on each instance, so that other load on the machine affects them all equally. */
    private List<BenchTally> measure(BenchSet set, SrlsSettings settings) {
        List<BenchTally> tallies = newTallies(set.instances().size());
        try (ProgressBar bar = progressBar(set, tallies.size())) {
            for (int index = 0; index < set.instances().size(); index++) {
                Set<String> statuses = new HashSet<>();
                for (int run = 0; run < seeds; run++) {
                    for (BenchTally tally : tallies) {
                        statuses.add(measure(set, index, firstSeed + run, settings, tally)
                                .status());
                        if (bar != null) {
                            bar.step();
                        }
                    }
                }
                if (statuses.contains("completed") && statuses.contains("impossible")) {
                    contradicted = true;
                    command.commandLine()
                            .getErr()
                            .println(set.instances().get(index).name()
                                    + " was both completed and called impossible. --runs shows by which solvers.");
                }
            }
        }
        return tallies;
    }

    private Answer measure(BenchSet set, int index, long seed, SrlsSettings settings, BenchTally tally) {
        BenchSet.Instance instance = set.instances().get(index);
        long started = System.nanoTime();
        Answer answer = tally.solver().run(instance.square(), settings, tally.limits(), seed);
        double seconds = (System.nanoTime() - started) / 1e9;
        tally.add(index, answer, seconds);
        if (printRuns) {
            command.commandLine()
                    .getErr()
                    .printf(
                            Locale.ROOT,
                            "%s  %s  threads %d  seed %d  %s  %.3f s%n",
                            instance.name(),
                            tally.solver(),
                            tally.limits().threads(),
                            seed,
                            answer.status(),
                            seconds);
        }
        return answer;
    }

    private @Nullable ProgressBar progressBar(BenchSet set, int contenders) {
        if (System.console() == null || printRuns) {
            return null;
        }
        return new ProgressBarBuilder()
                .setTaskName(set.name())
                .setInitialMax((long) set.instances().size() * seeds * contenders)
                .setStyle(ProgressBarStyle.ASCII)
                .setMaxRenderedLength(79)
                .clearDisplayOnFinish()
                .build();
    }

    private void report(BenchSet set, List<BenchTally> tallies, CSVPrinter table) throws IOException {
        String name = CsvFormulaGuard.escape(set.name());
        for (BenchTally tally : tallies) {
            table.printRecord(tally.csvRow(name, tallies.get(0)));
        }
        table.flush();
        if (!"-".equals(csv)) {
            PrintWriter out = command.commandLine().getOut();
            out.printf(
                    Locale.ROOT,
                    "%n%s: %d instances, %d seeds each%n%s%n",
                    set.name(),
                    set.instances().size(),
                    seeds,
                    BenchTally.TABLE_HEADER);
            tallies.forEach(tally -> out.println(tally.tableRow(tallies.get(0))));
            out.flush();
        }
    }
}
