package io.quasigrid.site.pack.editing;

import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.pack.making.Section;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The form that generates a pack, as typed.
 *
 * @param start the {@link Preset} that filled it in at first
 */
record PackForm(Preset start, String title, String description, String seed, List<SectionForm> sections) {
    /** A named choice of several sections shows only their samples, until the editor asks to change one. */
    public boolean showsFields() {
        return start == Preset.CUSTOM || sections.size() == 1;
    }

    /** The new section starts as a copy of the last, since neighbouring sections usually differ little. */
    PackForm withAnotherSection() {
        List<SectionForm> more = new ArrayList<>(sections);
        more.add(sections.get(sections.size() - 1));
        return new PackForm(Preset.CUSTOM, title, description, seed, more);
    }

    PackForm without(int index) {
        List<SectionForm> fewer = new ArrayList<>(sections);
        if (index >= 0 && index < fewer.size() && fewer.size() > 1) {
            fewer.remove(index);
        }
        return new PackForm(start, title, description, seed, fewer);
    }

    List<@Nullable Section> parseSections() {
        return new ArrayList<>(sections.stream().map(SectionForm::parse).toList());
    }

    @Nullable
    Long parseSeed() {
        try {
            return seed.isBlank() ? null : Long.valueOf(seed.strip());
        } catch (NumberFormatException e) {
            throw Problem.badRequest("The seed must be a whole number of up to 18 digits.");
        }
    }
}
