package io.quasigrid.platform.assets;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quasigrid.platform.language.Language;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** The static files as one language has them, under a version of their own. A script is translated on first use. */
final class LanguageBundle {
    private final AssetBundle source;
    private final Language language;
    private final String version;
    private final Map<String, Asset> scripts = new ConcurrentHashMap<>();

    LanguageBundle(AssetBundle source, Language language) {
        this.source = source;
        this.language = language;
        version = DigestUtils.sha256Hex(source.version() + language.fingerprint())
                .substring(0, source.version().length());
    }

    String version() {
        return version;
    }

    Set<String> names() {
        return source.files().keySet();
    }

    @Nullable
    Asset file(String name) {
        Asset asset = source.files().get(name);
        return asset != null && name.endsWith(".js")
                ? scripts.computeIfAbsent(name, key -> translated(name, asset))
                : asset;
    }

    private Asset translated(String name, Asset asset) {
        String script = asset.plain().toString(UTF_8);
        String inlined = ScriptMessages.inlined(script, language);
        try {
            return inlined.equals(script) ? asset : Asset.of(name, inlined.getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
