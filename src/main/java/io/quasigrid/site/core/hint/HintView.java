package io.quasigrid.site.core.hint;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.quasigrid.engine.hint.Hint;
import io.quasigrid.engine.logic.Frame;
import io.quasigrid.engine.logic.Highlight;
import io.quasigrid.engine.logic.NamedTechnique;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.site.core.play.Move;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One stage of a hint. It holds nothing of a later stage. */
@JsonInclude(JsonInclude.Include.NON_NULL)
record HintView(
        String kind,
        int stage,
        String text,
        String marked,
        FrameView.HighlightView highlight,
        @Nullable Message technique,
        @Nullable String lesson,
        @Nullable List<FrameView> frames,
        @Nullable List<Move> moves) {

    static HintView of(Hint hint, int stage) {
        Hint.Stage shown = List.of(hint.where(), hint.why(), hint.move()).get(stage - 1);
        FrameView headline = FrameView.of(shown.headline());
        // Stage 1 points at the first step only, so that is the one to name.
        Optional<NamedTechnique> technique = stage == 1 ? hint.used().stream().findFirst() : hint.hardestUsed();
        return new HintView(
                hint.type().toString(),
                stage,
                headline.text(),
                headline.marked(),
                headline.highlight(),
                technique.map(NamedTechnique::titleMessage).orElse(null),
                technique.map(known -> "/learn/" + known.slug()).orElse(null),
                stage == 1 ? null : shown.frames().stream().map(FrameView::of).toList(),
                stage == 3 ? hint.edits().stream().map(HintView::move).toList() : null);
    }

    static HintView unknown(int stage) {
        FrameView apology =
                FrameView.of(new Frame(Language.current().text(Message.of("help.outOfTime")), Highlight.NOTHING));
        return new HintView(
                "unknown", stage, apology.text(), apology.marked(), apology.highlight(), null, null, null, null);
    }

    private static Move move(Hint.Edit edit) {
        if (edit instanceof Hint.Write write) {
            return Move.place(write.row() + 1, write.col() + 1, write.symbol());
        }
        Hint.Pencil pencil = (Hint.Pencil) edit;
        return Move.note(pencil.row() + 1, pencil.col() + 1, pencil.notes());
    }
}
