package io.quasigrid.platform.config;

import io.smallrye.config.ConfigSourceInterceptor;
import io.smallrye.config.ConfigSourceInterceptorContext;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.Expressions;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns off expression expansion, which rewrites dollar signs, for the site's settings and the database's credentials.
 * It also treats an empty {@code quasigrid.*} setting as unset, so that its default applies.
 */
public final class SettingsInterceptor implements ConfigSourceInterceptor {
    private static final long serialVersionUID = 1;
    private static final Set<String> CREDENTIALS =
            Set.of("quarkus.datasource.jdbc.url", "quarkus.datasource.username", "quarkus.datasource.password");

    @Override
    public @Nullable ConfigValue getValue(ConfigSourceInterceptorContext context, String name) {
        boolean own = name.startsWith("quasigrid.");
        if (!own && !CREDENTIALS.contains(name)) {
            return context.proceed(name);
        }
        ConfigValue value = Expressions.withoutExpansion(() -> context.proceed(name));
        return own && value != null && "".equals(value.getValue()) ? null : value;
    }
}
