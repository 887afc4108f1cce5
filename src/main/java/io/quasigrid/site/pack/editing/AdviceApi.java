package io.quasigrid.site.pack.editing;

import io.quasigrid.engine.generate.Kind;
import io.quasigrid.engine.generate.PuzzleSpec;
import io.quasigrid.engine.logic.DepthTarget;
import io.quasigrid.site.core.display.ClueView;
import io.quasigrid.site.core.display.Figures;
import io.quasigrid.site.core.display.Level;
import io.quasigrid.site.core.player.PlayerPrincipal;
import io.quasigrid.site.core.puzzle.MeasuredPuzzle;
import io.quasigrid.site.pack.making.Recipe;
import io.quasigrid.site.pack.making.SampleMaker;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What the form shows with a section as it is edited. */
@Path("/api/admin/advice")
@RolesAllowed(PlayerPrincipal.ADMIN)
@Produces(MediaType.APPLICATION_JSON)
class AdviceApi {
    private final SampleMaker samples;

    AdviceApi(SampleMaker samples) {
        this.samples = samples;
    }

    @GET
    @Operation(summary = "Why a section of the form cannot be made and what would mend it, or its curve or depth")
    public Advice advice(@BeanParam Fields fields, @RestQuery @Nullable String changed) {
        SectionForm typed = fields.form();
        Map<String, String> changes = changed == null ? Map.of() : SectionRepair.changesFor(typed, changed);
        Optional<String> refusal = SectionRepair.refusalOf(typed);
        if (refusal.isPresent() && changes.isEmpty()) {
            return new Advice(refusal.get(), changes, null, null, null, null);
        }
        Recipe recipe = typed.with(changes).parse().recipe();
        PuzzleSpec spec = recipe.spec();
        Curve curve = spec.kind() == Kind.OPEN ? Curve.of(spec) : null;
        return new Advice(
                null,
                changes,
                refusal.map(reason -> note(changes, reason)).orElse(null),
                name(recipe),
                curve,
                spec.deep() && recipe.level().isPlain() ? describe(spec.depthTarget()) : null);
    }

    @GET
    @Path("sample")
    @Operation(summary = "A puzzle of a section of the form, and how long each takes to make")
    public SampleView sample(@BeanParam Fields fields) {
        SampleMaker.Sample sample = samples.of(fields.form().parse().recipe());
        MeasuredPuzzle puzzle = sample.puzzle();
        return new SampleView(puzzle == null ? null : pictureOf(puzzle), sample.secondsEach());
    }

    private static String pictureOf(MeasuredPuzzle puzzle) {
        return "{\"givens\":" + Arrays.deepToString(puzzle.graded().givens().toRows()) + ",\"clues\":"
                + ClueView.json(puzzle.clues()) + "}";
    }

    /** Only the reason's first sentence is kept, because the advice that follows it has just been taken. */
    private static String note(Map<String, String> changes, String reason) {
        return reason.replaceFirst("(?<=\\.) .*", "") + " So "
                + changes.entrySet().stream()
                        .map(change ->
                                "the " + change.getKey().replace("rules", "game") + " is now " + change.getValue())
                        .collect(Collectors.joining(", and "))
                + ".";
    }

    private static String name(Recipe recipe) {
        Level level = recipe.level();
        PuzzleSpec spec = recipe.spec();
        return spec.holes() == null
                ? level.label() + (spec.deep() ? ", deep" : "")
                : level.shortLabel() + " with " + spec.holes() + " holes";
    }

    private static String describe(DepthTarget target) {
        return "Each has at least " + Figures.counted(target.walls(), "wall") + " where the singles run out, and a"
                + " blind guesser finishes it at most " + Figures.odds(target.mostOdds()) + " of the time.";
    }

    /** Public only because Quarkus instantiates it. */
    public record Fields(
            @RestQuery @DefaultValue("") String kind,
            @RestQuery @DefaultValue("") String order,
            @RestQuery @DefaultValue("") String difficulty,
            @RestQuery @DefaultValue("") String symmetry,
            @RestQuery @DefaultValue("") String technique,
            @RestQuery @DefaultValue("") String pattern,
            @RestQuery @DefaultValue("") String aim,
            @RestQuery @DefaultValue("") String ratio,
            @RestQuery @DefaultValue("") String depth,
            @RestQuery @DefaultValue("") String rules) {
        SectionForm form() {
            return new SectionForm(
                    kind, order, difficulty, "1", symmetry, technique, pattern, aim, ratio, depth, rules);
        }
    }

    record Advice(
            @Nullable String refusal,
            Map<String, String> changes,
            @Nullable String note,
            @Nullable String name,
            @Nullable Curve curve,
            @Nullable String depth) {}

    record SampleView(@Nullable String picture, double secondsEach) {}
}
