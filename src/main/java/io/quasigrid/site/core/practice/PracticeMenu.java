package io.quasigrid.site.core.practice;

import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.generate.Symmetry;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.site.core.display.Level;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What can be practised: only what can be dealt without a wait, because it is quick to make or is kept in stock. */
public final class PracticeMenu {
    static final int MAX_ORDER = PuzzleSpec.MAX_VERIFIED_ORDER;
    /** Open puzzles below this order take under a second even at the peak. */
    private static final int SMALLEST_STOCKED_OPEN_ORDER = 24;
    /** A drill is better on a small board from stock than on a larger one than this. */
    private static final int LARGEST_QUICK_DRILL = 9;

    private static final Map<Technique, PuzzleSpec> DRILLS = drills();

    private PracticeMenu() {}

    /**
     * The best puzzle to practise a technique on. If puzzles that need it cannot be made, because it is too rare or has
     * not been surveyed, this is a plain puzzle of its difficulty. The XY-wing borrows the similar mixed wing.
     */
    public static PuzzleSpec drillFor(Technique technique) {
        PuzzleSpec plain = new PuzzleSpec(Kind.LOGIC, 7, technique.difficulty());
        return DRILLS.getOrDefault(
                technique, technique == Technique.XY_WING ? plain.requiring(Technique.MIXED_WING) : plain);
    }

    /** The address that deals a new puzzle of this spec. */
    public static String dealUrl(PuzzleSpec spec) {
        return dealUrl(PracticeRequest.queryFor(spec));
    }

    /** The address that deals the best puzzle to practise a technique of any game on. */
    public static String dealUrlFor(NamedTechnique technique) {
        if (technique instanceof Technique plain) {
            return dealUrl(drillFor(plain));
        }
        Game game = Games.owning(technique);
        return dealUrl(PracticeRequest.queryFor(
                new Level(Kind.LOGIC, technique.difficulty(), game.usualOrder(), game.name())));
    }

    static String dealUrl(String query) {
        return "/practice/new?" + query;
    }

    /** In the language of the request. */
    static Optional<String> refusal(PracticeRequest request) {
        List<Message> sentences =
                request.levelWithClues().map(Level::refusal).orElseGet(() -> refusalSentences(request.spec()));
        return sentences.isEmpty()
                ? Optional.empty()
                : Optional.of(Language.current().paragraph(sentences));
    }

    private static List<Message> refusalSentences(PuzzleSpec spec) {
        if (spec.kind() == Kind.OPEN && (spec.order() < PuzzleSpec.MIN_OPEN_ORDER || spec.order() > MAX_ORDER)) {
            return List.of(Message.of("practice.bad.openSize")
                    .with("least", PuzzleSpec.MIN_OPEN_ORDER)
                    .with("most", MAX_ORDER)
                    .with("order", Integer.toString(spec.order())));
        }
        Technique technique = spec.technique();
        if (spec.isMakeable() && technique != null && !isOffered(spec)) {
            PuzzleSpec drill = drillFor(technique);
            return List.of(Message.of("practice.bad.seldom")
                    .with("technique", technique.titleMessage())
                    .with("difficulty", Message.of("spec.difficulty").with("difficulty", drill.difficulty()))
                    .with("order", drill.order()));
        }
        return spec.refusalSentences();
    }

    static List<PuzzleSpec> offered() {
        return Stream.concat(logicSpecs(), openSpecs())
                .filter(PracticeMenu::isOffered)
                .toList();
    }

    /** What is kept in stock, smallest first: the deep form of a choice if it has one, and otherwise any slow choice. */
    static List<PuzzleSpec> stocked() {
        return offered().stream()
                .filter(spec -> hasDeepForm(spec) || isSlow(spec))
                .map(spec -> spec.withDeep(hasDeepForm(spec)))
                .sorted(Comparator.comparingInt(PuzzleSpec::order))
                .toList();
    }

    static boolean hasDeepForm(PuzzleSpec spec) {
        return spec.difficulty() != Difficulty.EASY && spec.withDeep(true).isMakeable();
    }

    /** Whether making an ordinary puzzle of this spec would keep a player waiting. */
    static boolean isSlow(PuzzleSpec spec) {
        return spec.kind() == Kind.LOGIC
                ? !spec.isQuick()
                : spec.order() >= SMALLEST_STOCKED_OPEN_ORDER
                        && spec.difficulty().compareTo(Difficulty.HARD) >= 0;
    }

    private static boolean isOffered(PuzzleSpec spec) {
        return spec.isMakeable() && (spec.technique() == null || spec.isQuick() || DRILLS.containsValue(spec));
    }

    private static Map<Technique, PuzzleSpec> drills() {
        Map<Technique, PuzzleSpec> drills = new EnumMap<>(Technique.class);
        for (Technique technique : Technique.values()) {
            logicSpecs()
                    .filter(spec -> spec.technique() == technique && spec.symmetry() == Symmetry.NONE)
                    .filter(spec -> spec.order() >= 6 && spec.isMakeable())
                    .min(Comparator.comparing(PuzzleSpec::difficulty)
                            .thenComparing(spec -> !spec.isQuick() || spec.order() > LARGEST_QUICK_DRILL)
                            .thenComparing(PuzzleSpec::order))
                    .ifPresent(spec -> drills.put(technique, spec));
        }
        return drills;
    }

    private static Stream<PuzzleSpec> logicSpecs() {
        List<PuzzleSpec> specs = new ArrayList<>();
        plain(Kind.LOGIC, PuzzleSpec.MIN_LOGIC_ORDER, PuzzleSpec.MAX_LOGIC_ORDER)
                .flatMap(spec -> Arrays.stream(Symmetry.values()).map(spec::withSymmetry))
                .forEach(spec -> {
                    specs.add(spec);
                    Arrays.stream(Technique.values()).map(spec::requiring).forEach(specs::add);
                });
        return specs.stream();
    }

    private static Stream<PuzzleSpec> openSpecs() {
        return plain(Kind.OPEN, PuzzleSpec.MIN_OPEN_ORDER, MAX_ORDER);
    }

    private static Stream<PuzzleSpec> plain(Kind kind, int smallest, int largest) {
        return IntStream.rangeClosed(smallest, largest)
                .boxed()
                .flatMap(order -> Arrays.stream(Difficulty.values()).map(level -> new PuzzleSpec(kind, order, level)));
    }
}
