package io.quasigrid.site.admin.moderation;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quasigrid.site.core.display.Paging;
import java.util.List;
import org.jspecify.annotations.Nullable;

@CheckedTemplate(basePath = "admin/moderation")
final class Templates {
    private Templates() {}

    static native TemplateInstance players(List<PlayerSearch.Person> people, PlayerSearch.Search search, Paging paging);

    static native TemplateInstance player(PlayerSearch.Person person, String typedName, @Nullable String error);

    static native TemplateInstance held(List<HeldPage.Row> rows, int total);
}
