package io.quasigrid.site.pages.archive;

import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.everyItem;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

@QuarkusTest
class ArchiveTest {
    private static final String ATOM = "http://www.w3.org/2005/Atom";

    @Inject
    TestClock clock;

    private final Device me = new Device();
    private LocalDate today;

    @BeforeEach
    void beginADay() {
        today = clock.freshDay();
    }

    @Test
    void showsHowFarThePlayerGotWithEachPuzzle() {
        List<Long> puzzles = me.dailies();
        me.solve(puzzles.get(0), ofMinutes(2));
        me.start(puzzles.get(1));
        clock.advance(Duration.ofDays(40));
        long late = me.solve(puzzles.get(2), ofMinutes(3));

        me.get("/api/archive/" + today)
                .then()
                .body("puzzles.progress", contains("solved", "playing", "late", "new", "new"))
                .body("puzzles.millis", contains(120_000, null, 180_000, null, null));
        new Device().get("/api/archive/" + today).then().body("puzzles.progress", everyItem(is("new")));
        me.get("/archive/" + today)
                .then()
                .body(containsString("/replay/" + late))
                .body(containsString("/play/" + puzzles.get(1)));
        me.get("/api/archive")
                .then()
                .body("earlier", is(YearMonth.from(today).toString()))
                .body("later", nullValue());
        me.get("/archive?month=" + YearMonth.from(today))
                .then()
                .body(containsString("1 solved on the day, 1 solved later, 1 begun, 2 not begun"));
    }

    @Test
    void keepsComingPuzzlesBack() {
        LocalDate tomorrow = today.plusDays(1);
        clock.advance(Duration.ofDays(1));
        me.dailies();
        clock.advance(Duration.ofDays(-1));

        me.get("/archive/" + tomorrow).then().statusCode(404);
        me.get("/archive")
                .then()
                .body(containsString("/archive/" + today))
                .body(not(containsString("/archive/" + tomorrow)));
        me.get("/feed.xml").then().body(not(containsString(tomorrow.toString())));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/2026-02-30",
                "/1999-01-01",
                "/-999999999-01-01",
                "?month=13",
                "?month=9999-01",
                "?month=0001-01"
            })
    void refusesDatesThatHaveNoPuzzles(String address) {
        me.get("/api/archive" + address).then().statusCode(404);
    }

    @Test
    void theFeedIsAtomWithAnEntryADayNewestFirst() throws Exception {
        me.dailies();
        clock.advance(Duration.ofDays(1));
        Document feed = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(me.get("/feed.xml")
                        .then()
                        .contentType("application/atom+xml")
                        .extract()
                        .asInputStream());

        assertThat(feed.getElementsByTagNameNS(ATOM, "entry").getLength()).isEqualTo(2);
        Element newest = (Element) feed.getElementsByTagNameNS(ATOM, "entry").item(0);
        assertThat(textOf(newest, "id")).startsWith("http://").endsWith("/archive/" + today.plusDays(1));
        assertThat(textOf(newest, "updated")).isEqualTo(today.plusDays(1) + "T00:00:00Z");
        assertThat(textOf(newest, "content")).contains("Easy 6×6", "Open 10×10");
    }

    private static String textOf(Element entry, String child) {
        return entry.getElementsByTagNameNS(ATOM, child).item(0).getTextContent();
    }
}
