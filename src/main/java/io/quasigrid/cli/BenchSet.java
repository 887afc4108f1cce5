package io.quasigrid.cli;

import io.quasigrid.engine.format.Layout;
import io.quasigrid.engine.format.SquareFile;
import io.quasigrid.engine.format.Zero;
import io.quasigrid.engine.square.Square;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Instances that share a row of results: the files of a folder, or a generated family. */
record BenchSet(String name, List<Instance> instances) {
    record Instance(String name, Square square) {}

    /** A file, or every file of a folder but its hidden ones and its README. */
    static BenchSet read(File source, Zero zero, Layout layout, CommandLine command) {
        File[] listed = source.listFiles(file -> file.isFile()
                && !file.isHidden()
                && !file.getName().toUpperCase(Locale.ROOT).startsWith("README"));
        List<Instance> instances = new ArrayList<>();
        for (File file : listed == null
                ? List.of(source)
                : Arrays.stream(listed).sorted().toList()) {
            try {
                List<SquareFile> squares = SquareFiles.read(file.getPath(), zero, layout);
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

    static BenchSet generate(String familyName, int skipped, int count, CommandLine command) {
        BenchFamily family = BenchFamily.parse(familyName, command);
        String name = "QWH-" + familyName;
        List<Instance> instances = new ArrayList<>();
        for (int number = skipped + 1; number <= skipped + count; number++) {
            Square board = family.board(number)
                    .orElseThrow(
                            () -> new ParameterException(
                                    command,
                                    "Random moves made no impossible board in " + familyName
                                            + ". Try a percentage nearer the phase transition, such as 35-67-balanced-impossible."));
            instances.add(new Instance(name + "-" + number, board));
        }
        return new BenchSet(name, instances);
    }
}
