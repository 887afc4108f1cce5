package io.quasigrid.engine.drill;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.logic.Technique;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Deals drills from drills/positions.txt, which bench/find-drills writes, because some techniques take minutes to find.
 * Each deal shuffles its position, and checks it against the present catalogue. Thread-safe.
 */
@Internal
public final class DrillBank {
    private static final int TRIES = 200;

    private final Map<String, List<DrillPosition>> storedBySlug;
    private final Map<Technique, List<DrillPosition>> searched = new ConcurrentHashMap<>();

    /** Each line is a technique's slug, a space, and an encoded position. */
    DrillBank(Stream<String> lines) {
        storedBySlug = lines.filter(line -> !line.startsWith("#"))
                .map(line -> line.split(" ", 2))
                .collect(Collectors.groupingBy(
                        words -> words[0],
                        Collectors.mapping(words -> DrillPosition.decode(words[1]), Collectors.toList())));
    }

    public static DrillBank load() {
        try (InputStream in = DrillBank.class.getResourceAsStream("/drills/positions.txt")) {
            byte[] text = Objects.requireNonNull(in, "drills/positions.txt").readAllBytes();
            return new DrillBank(new String(text, StandardCharsets.UTF_8).lines());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A technique that is newer than the file gets one short search. Empty if that finds nothing either. */
    public Optional<Drill> deal(Technique technique, RandomGenerator random) {
        return dealFrom(stored(technique), technique, random)
                .findFirst()
                .or(() -> dealFrom(searched.computeIfAbsent(technique, DrillSearch::quick), technique, random)
                        .findFirst());
    }

    List<DrillPosition> stored(Technique technique) {
        return storedBySlug.getOrDefault(technique.slug(), List.of());
    }

    /** A lazy, finite stream. A shuffle can change which chain the hint finds, so not every try gives a drill. */
    static Stream<Drill> dealFrom(List<DrillPosition> positions, Technique technique, RandomGenerator random) {
        return Stream.generate(
                        () -> positions.get(random.nextInt(positions.size())).shuffled(random))
                .limit(positions.isEmpty() ? 0 : TRIES)
                .flatMap(position -> Drill.at(position).stream())
                .filter(drill -> drill.technique() == technique);
    }
}
