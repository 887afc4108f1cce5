package io.quasigrid.cli;

import io.quasigrid.engine.generate.EffortCurve;
import io.quasigrid.engine.generate.HolePattern;
import io.quasigrid.engine.generate.Sweep;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "sweep",
        description = "Measures search effort and the share of unique puzzles against holes / N^1.55, from 1.2 to 2.2."
                + " Prints CSV and writes an SVG plot. Takes seconds up to order 22, and minutes from about 28.",
        sortOptions = false,
        sortSynopsis = false,
        mixinStandardHelpOptions = true)
final class SweepCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Option(names = "--order", required = true, paramLabel = "N", description = "From 8 to 100.")
    int order;

    @Option(
            names = "--pattern",
            paramLabel = "balanced|random",
            description = "How holes are spread. Default: balanced.")
    HolePattern pattern = HolePattern.BALANCED;

    @Option(
            names = "--count",
            paramLabel = "K",
            description = "Puzzles at each ratio. Default: 200, and fewer above order 16.")
    @Nullable
    Integer count;

    @Option(names = "--svg", paramLabel = "FILE", description = "Where the plot goes. Default: sweep-N.svg.")
    @Nullable
    Path svg;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1, which repeats the calibration.")
    long seed = 1;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each processor.")
    int threads = OrderedJobs.usualThreads();

    @Override
    public Integer call() throws InterruptedException {
        Sweep sweep = sweep();
        Path plot = svg == null ? Path.of("sweep-" + order + ".svg") : svg;
        Path folder = plot.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(plot)) {
            throw new ParameterException(
                    command.commandLine(), "--svg must name a file in a folder that exists, not " + plot + ".");
        }
        PrintWriter err = command.commandLine().getErr();
        List<EffortCurve.Point> points = new ArrayList<>();
        new OrderedJobs(threads, command.commandLine())
                .run(Sweep.RATIOS.size(), index -> sweep.measure(Sweep.RATIOS.get(index)), points::add);
        EffortCurve curve = new EffortCurve(order, pattern, points);
        command.commandLine().getOut().append(curve.toCsv()).flush();
        try {
            Files.writeString(plot, curve.toSvg());
        } catch (IOException e) {
            err.println("The plot could not be written to " + plot + ": " + e);
            return 2;
        }
        err.println("Effort peaks at a ratio of " + curve.peak().ratio() + ". The plot is in " + plot + ".");
        return 0;
    }

    private Sweep sweep() {
        try {
            return new Sweep(order, pattern, count == null ? Sweep.usualPuzzles(order) : count, seed);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(command.commandLine(), e.getMessage(), e);
        }
    }
}
