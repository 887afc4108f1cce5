package io.quasigrid.site.core.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MoveLogCodecTest {
    @Property(tries = 300, seed = "1")
    void keepsEveryMoveAndMicrosecond(@ForAll long seed) {
        Random random = new Random(seed);
        boolean tinted = random.nextBoolean();
        List<MoveLog.Batch> batches = new ArrayList<>();
        Instant time = Instant.ofEpochSecond(random.nextLong(100_000_000_000L));
        for (int left = random.nextInt(80); left > 0; left--) {
            // Nodes' clocks may disagree, so time can step back.
            time = time.plus(random.nextLong(-1000, 1L << random.nextInt(45)), ChronoUnit.MICROS);
            List<Move> moves = Stream.generate(() -> move(random, tinted))
                    .limit(1 + random.nextInt(1 << random.nextInt(9)))
                    .toList();
            batches.add(new MoveLog.Batch(batches.size() + 1, time, moves));
        }

        assertThat(MoveLogCodec.decode(MoveLogCodec.encode(batches))).isEqualTo(batches);
    }

    @Example
    void readsTheFormatThatDatabasesHold() {
        byte[] stored = HexFormat.ofDelimiter(" ").parseHex("02 02 80 89 7a 02 02 04 08 00 02 01 02 06 08 00 06 12 02");

        assertThat(MoveLogCodec.decode(stored))
                .containsExactly(
                        new MoveLog.Batch(1, Instant.parse("1970-01-01T00:00:01Z"), List.of(Move.place(1, 2, 3))),
                        new MoveLog.Batch(
                                2,
                                Instant.parse("1970-01-01T00:00:00.999999Z"),
                                List.of(Move.note(3, 4, List.of(9, 1)))));
        assertThat(MoveLogCodec.encode(MoveLogCodec.decode(stored))).isEqualTo(stored);

        byte[] tinted = HexFormat.ofDelimiter(" ").parseHex("04 02 00 04 02 04 08 00 00 06 08 00 00 04 02 02 12");
        assertThat(MoveLogCodec.decode(tinted))
                .containsExactly(new MoveLog.Batch(
                        1,
                        Instant.EPOCH,
                        List.of(Move.place(1, 2, 3), Move.tint(3, 4, new Tint(2, true, List.of(9))))));
        assertThatThrownBy(() -> MoveLogCodec.decode(new byte[] {6})).hasMessageContaining("unknown format 3");
    }

    private static Move move(Random random, boolean tinted) {
        List<Integer> notes = random.ints(random.nextInt(12), 1, 101).boxed().toList();
        int parts = random.nextInt(3);
        return new Move(
                1 + random.nextInt(100),
                1 + random.nextInt(100),
                parts == 0 ? null : random.nextInt(101),
                parts == 1 ? null : notes,
                tinted && random.nextBoolean() ? new Tint(1 + random.nextInt(4), random.nextBoolean(), notes) : null);
    }
}
