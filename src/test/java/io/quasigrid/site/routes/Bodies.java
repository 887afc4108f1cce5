package io.quasigrid.site.routes;

import io.quasigrid.site.Device;
import java.util.List;
import java.util.Map;

/** What well-meaning requests would send, by the name of the field. */
final class Bodies {
    static final Map<String, Object> PLAUSIBLE = Map.ofEntries(
            Map.entry("title", "A title"),
            Map.entry("name", "A name"),
            Map.entry("password", Device.PASSWORD),
            Map.entry("current", Device.PASSWORD),
            Map.entry("code", "AAAAA-AAAAA"),
            Map.entry("kind", "logic"),
            Map.entry("order", 5),
            Map.entry("difficulty", "easy"),
            Map.entry("count", 1),
            Map.entry("stage", 1),
            Map.entry("version", 0),
            Map.entry("moves", List.of()));

    private Bodies() {}
}
