package io.quasigrid.site.pack.course;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.Race;
import io.quasigrid.site.TestClock;
import io.quasigrid.site.pack.Pack;
import io.quasigrid.site.pack.PackContents;
import io.quasigrid.site.pack.PackPuzzle;
import io.quasigrid.site.pack.making.InMemoryPack;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CourseTest {
    private static final Pattern LESSON = Pattern.compile("href=\"/learn/([a-z-]+)\"");

    @Inject
    Course course;

    @Inject
    PackContents contents;

    @Inject
    TestClock clock;

    @Inject
    Jdbi jdbi;

    /** One test, because a site makes its course only once. */
    @Test
    void theCourseIsMadeOnceTeachesInOrderAndNeverComesBack() throws IOException {
        clock.freshDay();
        Device visitor = new Device();
        assertThat(new CourseJob(course, false).work()).isFalse();
        CourseJob job = new CourseJob(course, true);
        assertThat(visitor.get("/course").header("Location")).isEqualTo("/packs");

        while (job.work()) {
            assertThat(course.wasMade()).isFalse();
        }
        long pack = course.publishedPackId().orElseThrow();
        String page = "/packs/" + pack;
        assertThat(visitor.get("/course").asString())
                .contains("<title>The course", "section-tabs", "href=\"/learn/naked-single\"")
                .doesNotContain(page + "/leaderboard");

        // Other nodes finish a course of their own a moment later.
        InMemoryPack late = new InMemoryPack(Syllabus.stages().subList(0, 1));
        while (!late.isComplete()) {
            late.drawOne();
        }
        Race.of(2, node -> {
            course.publish(late);
            return node;
        });
        assertThat(packsWithTheKey()).containsExactly(pack);

        String html = visitor.get(page).asString();
        expectEachPuzzleToNeedItsLessonAndNoLaterOne(html, contents.between(pack, 1, Pack.MAX_PUZZLES));

        List<Long> ids =
                contents.between(pack, 4, 6).stream().map(PackPuzzle::id).toList();
        String lesson = "/learn/hidden-single?puzzle=" + ids.get(2);
        assertThat(visitor.get("/play/" + ids.get(0)).asString()).contains("href=\"/play/" + ids.get(1) + "\"");
        assertThat(visitor.get("/play/" + ids.get(1)).asString()).contains(lesson);
        assertThat(visitor.get("/play/" + ids.get(0)).asString())
                .doesNotContain("data-ranked-until", "the leaderboard");
        assertThat(visitor.get(lesson).asString()).contains("href=\"/play/" + ids.get(2) + "\"");

        assertThat(inGerman(page)).contains("<title>Der Kurs", "Technik für Technik", "Nackte Einer");
        assertThat(inGerman("/packs")).contains("Der Kurs");
        assertThat(inGerman("/play/" + contents.between(pack, 2, 2).get(0).id()))
                .contains("Der Kurs, Nr. 2");
        try (PDDocument book = Loader.loadPDF(visitor.request()
                .header("Accept-Language", "zh")
                .get(page + "/print?to=1")
                .asByteArray())) {
            assertThat(new PDFTextStripper().getText(book)).contains("教程", "技巧");
        }

        Device admin = Device.admin();
        admin.get("/admin" + page).then().statusCode(200);
        long first = contents.between(pack, 1, 1).get(0).id();
        admin.submit("/admin" + page + "/puzzles/" + first + "/replace", Map.of())
                .then()
                .statusCode(303);
        assertThat(visitor.get(page).asString()).containsOnlyOnce("/learn/naked-single\"");
        admin.submit("/admin" + page + "/text", Map.of("title", "Our own"))
                .then()
                .statusCode(303);
        assertThat(packsWithTheKey()).isEmpty();
        assertThat(inGerman(page)).contains("Our own").doesNotContain("Der Kurs");

        for (String action : List.of("/archive", "/delete")) {
            admin.submit("/admin" + page + action, Map.of()).then().statusCode(303);
            assertThat(new CourseJob(course, true).work()).isFalse();
            assertThat(visitor.get("/course").header("Location")).isEqualTo("/packs");
        }
        admin.get("/api/admin" + page).then().statusCode(404);
    }

    private static void expectEachPuzzleToNeedItsLessonAndNoLaterOne(String html, List<PackPuzzle> puzzles) {
        assertThat(puzzles).hasSize(40);
        assertThat(puzzles.get(0).order()).isEqualTo(4);
        assertThat(puzzles).extracting(PackPuzzle::difficulty).isSorted();
        for (PackPuzzle puzzle : puzzles.subList(0, 35)) {
            List<String> lessons = LESSON.matcher(html.substring(0, html.lastIndexOf("\"/play/" + puzzle.id() + "\"")))
                    .results()
                    .map(link -> link.group(1))
                    .toList();
            assertThat(puzzle.techniques())
                    .contains(lessons.get(lessons.size() - 1))
                    .isSubsetOf(lessons);
        }
        assertThat(puzzles.subList(35, 40))
                .allSatisfy(deep -> assertThat(deep.walls()).isGreaterThan(1));
    }

    private static String inGerman(String path) {
        return new Device().request().header("Accept-Language", "de").get(path).asString();
    }

    private List<Long> packsWithTheKey() {
        return jdbi.withHandle(sql -> sql.select("SELECT id FROM pack WHERE text_key = 'course'")
                .mapTo(Long.class)
                .list());
    }
}
