package io.quasigrid.site.pack.course;

import static io.quasigrid.engine.logic.Difficulty.EXPERT;

import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.site.pack.making.Section;
import io.quasigrid.site.pack.making.Stage;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The course's stages. A stage's puzzles need its technique, and none that an earlier stage has not taught. */
final class Syllabus {
    /** The last stage teaches nothing new, and may need any technique. */
    private static final Stage DEEP = new Stage("deep", List.of(deep(8, 2), deep(9, 3)), puzzle -> true);

    private final List<Stage> stages = new ArrayList<>();
    private final Set<Technique> taught = EnumSet.noneOf(Technique.class);

    private Syllabus() {}

    static List<Stage> stages() {
        Syllabus course = new Syllabus();
        course.teach(Technique.NAKED_SINGLE, 4, 4, 5, 5, 6);
        course.teach(Technique.HIDDEN_SINGLE, 6, 6, 7, 7);
        course.teach(Technique.NAKED_PAIR, 7, 7, 7, 8, 8);
        course.teach(Technique.HIDDEN_PAIR, 8, 8, 8, 8);
        course.teach(Technique.X_WING, 7, 7, 7, 8, 8);
        course.teach(Technique.NAKED_TRIPLE, 9, 9, 9);
        course.teach(Technique.MIXED_WING, 6, 6, 7, 7);
        course.teach(Technique.CHAIN, 7, 7, 8, 8, 8);
        course.stages.add(DEEP);
        return course.stages;
    }

    /** Adds a stage with one puzzle for each of the orders. Its key is the technique's slug. */
    private void teach(Technique technique, int... orders) {
        taught.add(technique);
        Set<Technique> known = Set.copyOf(taught);
        List<Section> sections = IntStream.of(orders)
                .distinct()
                .mapToObj(order -> {
                    int count = (int)
                            IntStream.of(orders).filter(other -> other == order).count();
                    return new Section(
                            Kind.LOGIC, order, technique.difficulty(), count, null, technique, null, null, false, null);
                })
                .toList();
        stages.add(new Stage(
                technique.slug(),
                sections,
                puzzle -> known.containsAll(puzzle.grade().techniques())));
    }

    private static Section deep(int order, int count) {
        return new Section(Kind.LOGIC, order, EXPERT, count, null, null, null, null, true, null);
    }
}
