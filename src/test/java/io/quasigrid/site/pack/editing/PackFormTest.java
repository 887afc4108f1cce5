package io.quasigrid.site.pack.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.engine.generate.EffortCurve;
import io.quasigrid.engine.generate.HolePattern;
import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.Symmetry;
import io.quasigrid.engine.logic.Difficulty;
import io.quasigrid.engine.logic.Technique;
import io.quasigrid.engine.square.Square;
import io.quasigrid.site.pack.Editor;
import io.restassured.path.json.JsonPath;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The named choices, the phase transition, and the form's advice. */
@QuarkusTest
class PackFormTest {
    @ParameterizedTest
    @EnumSource(Preset.class)
    void everyNamedChoiceCanBeMade(Preset preset) {
        assertThat(preset.form().sections())
                .allSatisfy(
                        section -> assertThat(SectionRepair.refusalOf(section)).isEmpty());
    }

    @Test
    void whicheverFieldIsSetTheOthersMoveSoThatTheSectionCanBeMade() {
        Map<String, List<?>> choices = Map.of(
                "kind", List.of(Kind.values()),
                "order", SectionForm.FIRST.orders(),
                "difficulty", List.of(Difficulty.values()),
                "depth", List.of("deep", "ordinary"),
                "symmetry", List.of(Symmetry.values()),
                "technique", List.of(Technique.NAKED_PAIR, Technique.X_WING, Technique.CHAIN),
                "aim", List.of("peak", "ratio", "difficulty"));
        List<String> fields = choices.keySet().stream().sorted().toList();
        Random random = new Random(27);
        SectionForm form = SectionForm.FIRST;
        for (int edit = 0; edit < 200; edit++) {
            String field = fields.get(random.nextInt(fields.size()));
            List<?> values = Objects.requireNonNull(choices.get(field));
            form = form.with(field, values.get(random.nextInt(values.size())));
            Map<String, String> changes = SectionRepair.changesFor(form, field);
            form = form.with(changes);

            assertThat(changes).doesNotContainKey(field);
            assertThat(SectionRepair.refusalOf(form)).as(form.toString()).isEmpty();
        }
    }

    @Test
    void choosingOpenRaisesTheOrderAndShowsThePeakAndASample() {
        Editor editor = new Editor();
        String fields = "?kind=open&difficulty=medium&pattern=balanced&aim=peak&depth=deep&order=";
        JsonPath advice = editor.device
                .get("/api/admin/advice" + fields + "7&changed=kind")
                .jsonPath();
        assertThat(advice.getMap("changes")).isEqualTo(Map.of("order", "8"));
        assertThat(advice.getString("curve.svg")).contains("Peak: " + peakHoles(8) + " holes");

        JsonPath sample =
                editor.device.get("/api/admin/advice/sample" + fields + "8").jsonPath();
        assertThat(Square.fromRows(JsonPath.from(sample.getString("picture")).getObject("givens", int[][].class))
                        .holes())
                .isEqualTo(peakHoles(8));
        assertThat(sample.getDouble("secondsEach")).isPositive();
    }

    @Test
    void aSectionAtThePeakHasItsHolesAndTheReviewPlotsEachPuzzle() {
        Editor editor = new Editor();
        long id = editor.make(Map.of("title", "Peak", "kind", "open", "order", 10, "ratio", "peak", "count", 3));

        assertThat(editor.givens(id)).extracting(Square::holes).containsOnly(peakHoles(10));
        String review = editor.device.get("/admin/packs/" + id).asString();
        assertThat(review).contains("At the peak of " + peakHoles(10) + " holes: 3 of 3.");
        assertThat(Pattern.compile("plot-sample").matcher(review).results()).hasSize(3);
        editor.device
                .post(
                        "/api/admin/packs",
                        Map.of("title", "Top", "kind", "open", "order", 10, "ratio", "top", "count", 3))
                .then()
                .statusCode(400)
                .body("detail", containsString("\"peak\""));
    }

    private static int peakHoles(int order) {
        return EffortCurve.calibrated(order, HolePattern.BALANCED)
                .orElseThrow()
                .peak()
                .holes();
    }
}
