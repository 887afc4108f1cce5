package io.quasigrid.site.account;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quasigrid.site.player.Player;
import org.jspecify.annotations.Nullable;

@CheckedTemplate(basePath = "account")
final class Templates {
    private Templates() {}

    static native TemplateInstance signIn(@Nullable String name, String next, @Nullable String error);

    static native TemplateInstance register(@Nullable String name, String next, @Nullable String error);

    static native TemplateInstance recover(@Nullable String name, @Nullable String error);

    static native TemplateInstance recoveryCode(String code, String next);

    static native TemplateInstance settings(
            Player player, int devices, @Nullable String notice, @Nullable String error);
}
