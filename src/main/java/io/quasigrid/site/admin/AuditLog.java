package io.quasigrid.site.admin;

import io.quasigrid.site.core.display.Paging;
import io.quasigrid.site.core.player.PlayerPrincipal;
import io.quasigrid.site.core.player.Viewer;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jdbi.v3.core.Jdbi;

/** The log of admins' actions. An entry is written in the action's own transaction. */
@Singleton
public final class AuditLog {
    private final Jdbi jdbi;
    private final Viewer viewer;
    private final Clock clock;

    AuditLog(Jdbi jdbi, Viewer viewer, Clock clock) {
        this.jdbi = jdbi;
        this.viewer = viewer;
        this.clock = clock;
    }

    /** Records an action of the admin who is making this request. */
    public void add(String action, String detail) {
        PlayerPrincipal admin = viewer.require();
        add(admin.id(), admin.name(), action, detail);
    }

    void add(long actorId, String actorName, String action, String detail) {
        jdbi.useHandle(sql -> sql.execute(
                "INSERT INTO audit_entry (done_at, actor_id, actor_name, action, detail) VALUES (?, ?, ?, ?, ?)",
                clock.instant(),
                actorId,
                actorName,
                action,
                detail));
    }

    int size() {
        return jdbi.withHandle(sql ->
                sql.select("SELECT count(*) FROM audit_entry").mapTo(int.class).one());
    }

    List<Entry> newestFirst(Paging page) {
        return jdbi.withHandle(sql -> sql.select(
                        "SELECT done_at, actor_name, action, detail FROM audit_entry ORDER BY id DESC LIMIT ? OFFSET ?",
                        page.size(),
                        page.offset())
                .mapTo(Entry.class)
                .list());
    }

    record Entry(Instant doneAt, String actorName, String action, String detail) {}
}
