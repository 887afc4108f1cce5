package io.quasigrid.site.admin.moderation;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quasigrid.platform.web.Problem;
import io.quasigrid.site.core.display.Paging;
import io.quasigrid.site.core.player.PlayerName;
import jakarta.inject.Singleton;
import java.net.URLEncoder;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Jdbi;

/** Finds players for admins, hidden and banned ones included. */
@Singleton
final class PlayerSearch {
    private static final String SELECT = """
            SELECT p.id, p.name, p.password_hash IS NOT NULL AS registered, p.admin, p.banned, p.created_at, p.last_seen_at,
                   (SELECT count(a.solved_at) FROM attempt_summary a WHERE a.player_id = p.id) AS solved
            """;
    private static final String MATCHING = """
            FROM player p WHERE strpos(p.name_key, :text) > 0 AND CASE :only
                WHEN 'admins' THEN p.admin WHEN 'banned' THEN p.banned WHEN 'accounts' THEN p.password_hash IS NOT NULL
                ELSE true END
            """;

    private final Jdbi jdbi;

    PlayerSearch(Jdbi jdbi) {
        this.jdbi = jdbi;
    }

    int count(Search search) {
        return jdbi.withHandle(sql -> sql.createQuery("SELECT count(*) " + MATCHING)
                .bindMap(search.bindings())
                .mapTo(int.class)
                .one());
    }

    /** An exact match comes first, then the newest. */
    List<Person> find(Search search, Paging page) {
        return jdbi.withHandle(sql -> sql.createQuery(SELECT + "FROM (SELECT p.* " + MATCHING + """
                ORDER BY p.name_key = :text DESC, p.id DESC LIMIT :size OFFSET :skip) p
                ORDER BY p.name_key = :text DESC, p.id DESC""")
                .bindMap(search.bindings())
                .bind("size", page.size())
                .bind("skip", page.offset())
                .mapTo(Person.class)
                .list());
    }

    Person get(long id) {
        return jdbi.withHandle(sql -> sql.select(SELECT + "FROM player p WHERE p.id = ?", id)
                        .mapTo(Person.class)
                        .findOne())
                .orElseThrow(() -> Problem.notFound("There is no such player."));
    }

    /** @param only "accounts", "admins" or "banned"; anything else means everyone */
    record Search(String text, String only) {
        Map<String, String> bindings() {
            return Map.of("text", PlayerName.keyOf(text), "only", only);
        }

        public String address() {
            return "/admin/players?q=" + URLEncoder.encode(text, UTF_8) + "&only=" + URLEncoder.encode(only, UTF_8)
                    + "&";
        }
    }

    record Person(
            long id,
            String name,
            boolean registered,
            boolean admin,
            boolean banned,
            Instant createdAt,
            Instant lastSeenAt,
            int solved) {}
}
