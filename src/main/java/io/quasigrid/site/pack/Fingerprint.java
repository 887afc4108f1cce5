package io.quasigrid.site.pack;

import io.quasigrid.engine.game.CluedPuzzle;
import io.quasigrid.engine.square.Square;
import io.quasigrid.site.core.puzzle.StoredClues;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** The SHA-256 by which a pack tells its puzzles apart. That of a plain square covers only its givens, as it is stored. */
public record Fingerprint(String hex) {
    public static Fingerprint of(CluedPuzzle puzzle) {
        return of(puzzle.givens(), puzzle.game().name(), StoredClues.write(puzzle.clues()));
    }

    /** {@code clues} is the text that {@link StoredClues} writes, which is equal for equal clues. */
    public static Fingerprint of(Square givens, String rules, @Nullable String clues) {
        MessageDigest digest = DigestUtils.getSha256Digest();
        digest.update(givens.toBytes());
        if (clues != null) {
            digest.update((rules + clues).getBytes(StandardCharsets.UTF_8));
        }
        return ofBytes(digest.digest());
    }

    static Fingerprint ofBytes(byte[] bytes) {
        return new Fingerprint(HexFormat.of().formatHex(bytes));
    }

    byte[] toBytes() {
        return HexFormat.of().parseHex(hex);
    }
}
