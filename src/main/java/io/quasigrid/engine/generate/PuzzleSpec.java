package io.quasigrid.engine.generate;

import io.quasigrid.engine.Internal;
import io.quasigrid.engine.SupportedApi;
import io.quasigrid.engine.logic.DepthTarget;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.text.English;
import io.quasigrid.engine.text.Message;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What to generate. Any spec can be written down; {@link #refusal} says at once whether it can be made.
 *
 * @param symmetry for logic puzzles
 * @param technique for logic puzzles: one that the simplest solve must use
 * @param pattern for open puzzles
 * @param holes for open puzzles: exactly this many, in which case the difficulty is measured instead of chosen
 * @param deep whether to search for a puzzle that meets the {@link #depthTarget}, which takes about a second
 */
@SupportedApi
public record PuzzleSpec(
        Kind kind,
        int order,
        Difficulty difficulty,
        Symmetry symmetry,
        @Nullable Technique technique,
        HolePattern pattern,
        @Nullable Integer holes,
        boolean deep) {
    public static final int MIN_LOGIC_ORDER = 4;
    public static final int MAX_LOGIC_ORDER = 16;
    public static final int MIN_OPEN_ORDER = 8;
    public static final int MAX_OPEN_ORDER = 100;
    /** Up to this order every open puzzle is one that SRLS has completed. */
    public static final int MAX_VERIFIED_ORDER = 30;

    public PuzzleSpec(Kind kind, int order, Difficulty difficulty) {
        this(kind, order, difficulty, Symmetry.NONE, null, HolePattern.BALANCED, null);
    }

    public PuzzleSpec(
            Kind kind,
            int order,
            Difficulty difficulty,
            Symmetry symmetry,
            @Nullable Technique technique,
            HolePattern pattern,
            @Nullable Integer holes) {
        this(kind, order, difficulty, symmetry, technique, pattern, holes, false);
    }

    public PuzzleSpec withDeep(boolean deep) {
        return new PuzzleSpec(kind, order, difficulty, symmetry, technique, pattern, holes, deep);
    }

    /** Returns the depth that a deep puzzle of this kind, order and difficulty must reach. */
    @Internal
    public DepthTarget depthTarget() {
        return kind == Kind.OPEN ? DepthTarget.ofOpen(order, difficulty) : DepthTarget.ofLogic(order, difficulty);
    }

    public PuzzleSpec withSymmetry(Symmetry symmetry) {
        return new PuzzleSpec(kind, order, difficulty, symmetry, technique, pattern, holes, deep);
    }

    public PuzzleSpec requiring(@Nullable Technique technique) {
        return new PuzzleSpec(kind, order, difficulty, symmetry, technique, pattern, holes, deep);
    }

    public PuzzleSpec withPattern(HolePattern pattern) {
        return new PuzzleSpec(kind, order, difficulty, symmetry, technique, pattern, holes, deep);
    }

    public PuzzleSpec withHoles(int holes) {
        return new PuzzleSpec(kind, order, difficulty, symmetry, technique, pattern, holes, deep);
    }

    /** Sets the holes to ratio × order^1.55. */
    public PuzzleSpec withRatio(double ratio) {
        return withHoles(HoleRatio.holes(order, ratio));
    }

    /** Returns the reason why this puzzle cannot be made, in English for users, or nothing if it can be made. */
    public Optional<String> refusal() {
        List<Message> sentences = refusalSentences();
        return sentences.isEmpty() ? Optional.empty() : Optional.of(English.paragraph(sentences));
    }

    /**
     * Returns the reason that {@link #refusal} gives, as message keys with arguments, so that it can be translated. The
     * list is empty if the puzzle can be made.
     */
    public List<Message> refusalSentences() {
        return SpecFeasibility.refusal(this);
    }

    public boolean isMakeable() {
        return refusalSentences().isEmpty();
    }

    /** Throws {@link UnmakeableException} if this cannot be made. */
    public void check() {
        refusal().ifPresent(sentence -> {
            throw new UnmakeableException(sentence);
        });
    }

    /** Says whether one such puzzle is usually made within a few hundredths of a second. The spec must be makeable. */
    public boolean isQuick() {
        return SpecFeasibility.isQuick(this);
    }
}
