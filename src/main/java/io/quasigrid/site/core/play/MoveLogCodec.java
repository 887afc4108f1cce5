package io.quasigrid.site.core.play;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The stored form of a compacted log. Every number is a zigzag varint, as in Protocol Buffers.
 *
 * <pre>
 * log   = format batch*
 * batch = versionStep microsecondStep moveCount move*    (steps are from the batch before, or from 0)
 * move  = row col valuePlusOne noteCountPlusOne note* tint    (0 stands for no value, or no notes)
 * tint  = 0 | colour isCell noteCount note*    (absent in format 1, which a log without tints keeps)
 * </pre>
 *
 * Microseconds are all that PostgreSQL keeps of a time. Notes stay in the order, and with the repeats, that were sent.
 */
final class MoveLogCodec {
    private static final int PLAIN = 1;
    private static final int TINTED = 2;

    private MoveLogCodec() {}

    static byte[] encode(List<MoveLog.Batch> batches) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        boolean tinted =
                batches.stream().flatMap(batch -> batch.moves().stream()).anyMatch(move -> move.tint() != null);
        write(out, tinted ? TINTED : PLAIN);
        int version = 0;
        long micros = 0;
        for (MoveLog.Batch batch : batches) {
            long savedMicros = microsOf(batch.savedAt());
            write(out, (long) batch.version() - version);
            write(out, savedMicros - micros);
            write(out, batch.moves().size());
            for (Move move : batch.moves()) {
                writeMove(out, move);
                if (tinted) {
                    writeTint(out, move.tint());
                }
            }
            version = batch.version();
            micros = savedMicros;
        }
        return out.toByteArray();
    }

    static List<MoveLog.Batch> decode(byte[] stored) {
        ByteBuffer in = ByteBuffer.wrap(stored);
        int format = readInt(in);
        if (format != PLAIN && format != TINTED) {
            throw new IllegalStateException("A compacted move log has the unknown format " + format + ".");
        }
        List<MoveLog.Batch> batches = new ArrayList<>();
        int version = 0;
        long micros = 0;
        while (in.hasRemaining()) {
            version += readInt(in);
            micros += read(in);
            List<Move> moves = new ArrayList<>();
            for (int left = readInt(in); left > 0; left--) {
                moves.add(readMove(in, format == TINTED));
            }
            batches.add(new MoveLog.Batch(version, Instant.EPOCH.plus(micros, ChronoUnit.MICROS), moves));
        }
        return batches;
    }

    /** ChronoUnit.MICROS.between counts in nanoseconds on Java 17, which overflow after 292 years. */
    private static long microsOf(Instant time) {
        return TimeUnit.SECONDS.toMicros(time.getEpochSecond()) + time.getNano() / 1000;
    }

    private static void writeMove(ByteArrayOutputStream out, Move move) {
        Integer value = move.value();
        List<Integer> notes = move.notes();
        write(out, move.row());
        write(out, move.col());
        write(out, value == null ? 0 : value + 1L);
        write(out, notes == null ? 0 : notes.size() + 1L);
        if (notes != null) {
            notes.forEach(note -> write(out, note));
        }
    }

    private static void writeTint(ByteArrayOutputStream out, @Nullable Tint tint) {
        write(out, tint == null ? 0 : tint.colour());
        if (tint != null) {
            write(out, tint.cell() ? 1 : 0);
            write(out, tint.notes().size());
            tint.notes().forEach(note -> write(out, note));
        }
    }

    private static Move readMove(ByteBuffer in, boolean tinted) {
        int row = readInt(in);
        int col = readInt(in);
        int value = readInt(in) - 1;
        int noteCount = readInt(in) - 1;
        List<Integer> notes = noteCount < 0 ? null : readNotes(in, noteCount);
        return new Move(row, col, value < 0 ? null : value, notes, tinted ? readTint(in) : null);
    }

    private static @Nullable Tint readTint(ByteBuffer in) {
        int colour = readInt(in);
        return colour == 0 ? null : new Tint(colour, readInt(in) == 1, readNotes(in, readInt(in)));
    }

    private static List<Integer> readNotes(ByteBuffer in, int count) {
        List<Integer> notes = new ArrayList<>();
        while (notes.size() < count) {
            notes.add(readInt(in));
        }
        return notes;
    }

    private static void write(ByteArrayOutputStream out, long number) {
        long rest = (number << 1) ^ (number >> 63);
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            out.write((int) (rest & 0x7F) | 0x80);
        }
        out.write((int) rest);
    }

    private static long read(ByteBuffer in) {
        long zigzag = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = in.get();
            zigzag |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return (zigzag >>> 1) ^ -(zigzag & 1);
            }
        }
    }

    private static int readInt(ByteBuffer in) {
        return Math.toIntExact(read(in));
    }
}
