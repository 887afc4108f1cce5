package io.quasigrid.site.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quasigrid.engine.text.Message;
import io.quasigrid.platform.language.Language;
import io.quasigrid.site.core.player.Player;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.util.List;
import org.jspecify.annotations.Nullable;

@CheckedTemplate(basePath = "account")
final class Templates {
    private Templates() {}

    static native TemplateInstance signIn(@Nullable String name, String next, @Nullable String error);

    static native TemplateInstance register(@Nullable String name, String next, @Nullable String error);

    static native TemplateInstance recover(@Nullable String name, @Nullable String error);

    static native TemplateInstance recoverWithPasskey(@Nullable String error);

    static native TemplateInstance recoveryCode(String code, String fileUrl, String next);

    /** The page, with a data URL from which the browser saves the code as a file. */
    static Response showCode(String code, String next) {
        String line =
                Language.current().text(Message.of("account.code.fileText").with("code", code));
        return Response.ok(recoveryCode(
                        code,
                        "data:text/plain,"
                                + URLEncoder.encode(line, UTF_8)
                                        .replace("+", "%20")
                                        .replace("%3A", ":"),
                        next))
                .build();
    }

    static native TemplateInstance settings(
            Player player,
            int devices,
            List<PasskeySettings.Listed> passkeys,
            @Nullable Message notice,
            @Nullable String error);
}
