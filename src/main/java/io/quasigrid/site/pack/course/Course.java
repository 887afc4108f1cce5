package io.quasigrid.site.pack.course;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quasigrid.platform.language.Languages;
import io.quasigrid.site.pack.PackText;
import io.quasigrid.site.pack.making.InMemoryPack;
import io.quasigrid.site.pack.making.PackMaker;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jdbi.v3.core.Jdbi;

/** Records that the site has made its course, and which pack that is. */
@Singleton
final class Course {
    private static final String KEY = "course";

    private final Jdbi jdbi;
    private final PackMaker packs;

    Course(Jdbi jdbi, PackMaker packs) {
        this.jdbi = jdbi;
        this.packs = packs;
    }

    /** True even if an admin has since deleted the pack. */
    boolean wasMade() {
        return jdbi.withHandle(sql -> sql.select("SELECT EXISTS (SELECT FROM course WHERE course_key = ?)", KEY)
                .mapTo(boolean.class)
                .one());
    }

    Optional<Long> publishedPackId() {
        return jdbi.withHandle(sql -> sql.select(
                        "SELECT k.id FROM course c JOIN pack k ON k.id = c.pack_id WHERE c.course_key = ? AND k.status = 'PUBLISHED'",
                        KEY)
                .mapTo(Long.class)
                .findOne());
    }

    /** Does nothing if another node was first. */
    void publish(InMemoryPack made) {
        QuarkusTransaction.requiringNew()
                .run(() -> jdbi.useHandle(sql -> {
                    if (sql.execute("INSERT INTO course (course_key) VALUES (?) ON CONFLICT DO NOTHING", KEY) == 1) {
                        sql.execute(
                                "UPDATE course SET pack_id = ? WHERE course_key = ?",
                                packs.publish(made, PackText.ofKey(KEY, Languages.english()), KEY),
                                KEY);
                    }
                }));
    }
}
