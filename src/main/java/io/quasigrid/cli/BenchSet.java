package io.quasigrid.cli;

import io.quasigrid.engine.format.SquareFile;
import io.quasigrid.engine.format.Zero;
import io.quasigrid.engine.generate.Generator;
import io.quasigrid.engine.generate.HolePattern;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.square.Square;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Instances that share a row of results: the files of a folder, or a generated family. */
record BenchSet(String name, List<Instance> instances) {
    private static final Pattern FAMILY = Pattern.compile("(\\d{1,3})-(\\d{1,3}(?:\\.\\d+)?)(-balanced)?");

    record Instance(String name, Square square) {}

    /** A file, or every file of a folder but its hidden ones and its README. */
    static BenchSet read(File source, Zero zero, CommandLine command) {
        File[] listed = source.listFiles(file -> file.isFile()
                && !file.isHidden()
                && !file.getName().toUpperCase(Locale.ROOT).startsWith("README"));
        List<Instance> instances = new ArrayList<>();
        for (File file : listed == null
                ? List.of(source)
                : Arrays.stream(listed).sorted().toList()) {
            try {
                List<SquareFile> squares = SquareFiles.read(file.getPath(), zero);
                for (int index = 0; index < squares.size(); index++) {
                    String number = squares.size() == 1 ? "" : " #" + (index + 1);
                    instances.add(new Instance(
                            file.getName() + number, squares.get(index).square()));
                }
            } catch (SquareFiles.UnreadableException unreadable) {
                throw new ParameterException(command, file + ": " + unreadable.reason());
            }
        }
        if (instances.isEmpty()) {
            throw new ParameterException(command, source + ": The folder has no files.");
        }
        return new BenchSet(source.getName(), instances);
    }

    /** The families of the SRLS paper. */
    static Stream<String> paperFamilies() {
        return Stream.of(50, 60, 70)
                .flatMap(order -> IntStream.rangeClosed(3, 8).mapToObj(tenths -> order + "-" + tenths * 10));
    }

    /** Quasigroups with holes, the same ones on every run. */
    static BenchSet generate(String family, int count, CommandLine command) {
        Matcher parts = FAMILY.matcher(family);
        int order = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
        if (order < PuzzleSpec.MIN_OPEN_ORDER
                || order > Square.MAX_ORDER
                || Double.parseDouble(parts.group(2)) >= 100) {
            throw new ParameterException(
                    command,
                    "--family takes an order from 8 to 100 and a percentage filled below 100, such as 50-70 or 30-63-balanced, not '"
                            + family + "'.");
        }
        int holes = (int) Math.max(1, Math.round(order * order * (100 - Double.parseDouble(parts.group(2))) / 100));
        HolePattern pattern = parts.group(3) == null ? HolePattern.RANDOM : HolePattern.BALANCED;
        String name = "QWH-" + family;
        return new BenchSet(
                name,
                IntStream.rangeClosed(1, count)
                        .mapToObj(number -> new Instance(
                                name + "-" + number,
                                Generator.withHoles(order, holes, pattern, Generator.seedAt(holes, number))))
                        .toList());
    }
}
