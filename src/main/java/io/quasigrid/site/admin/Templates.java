package io.quasigrid.site.admin;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quasigrid.site.core.display.Paging;
import java.util.List;
import org.jspecify.annotations.Nullable;

@CheckedTemplate(basePath = "admin")
final class Templates {
    private Templates() {}

    static native TemplateInstance setup(String token, boolean recovery, String name, @Nullable String error);

    static native TemplateInstance welcome(String name, String code);

    static native TemplateInstance audit(List<AuditLog.Entry> entries, Paging paging);
}
