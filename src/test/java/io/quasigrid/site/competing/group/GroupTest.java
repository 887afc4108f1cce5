package io.quasigrid.site.competing.group;

import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.is;
import static org.hamcrest.Matchers.not;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.Race;
import io.quasigrid.site.TestClock;
import io.quasigrid.site.core.player.Players;
import jakarta.inject.Inject;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.jdbi.v3.core.Jdbi;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class GroupTest {
    @Inject
    TestClock clock;

    @Inject
    Players players;

    @Inject
    Memberships memberships;

    @Inject
    Jdbi jdbi;

    private final Device founder = new Device();
    private final Device friend = new Device();
    private long id;
    private String page;
    private String api;

    @BeforeEach
    void startAGroup() {
        clock.freshDay();
        id = founder.post("/api/groups", Map.of("name", "  <i>Café</i>  club "))
                .then()
                .statusCode(201)
                .extract()
                .jsonPath()
                .getLong("id");
        page = "/groups/" + id;
        api = "/api" + page;
    }

    @Test
    void ranksItsMembersOnlyAndShowsTheHiddenButNotTheBanned() {
        long friendId = friend.register(Device.uniqueName()).jsonPath().getLong("id");
        friend.submit(invitation(), Map.of()).then().statusCode(303).header("Location", page);
        players.setHidden(friendId, true);
        long easy = founder.dailies().get(0);
        new Device().solve(easy, ofMinutes(1));
        friend.solve(easy, ofMinutes(2));
        founder.solve(easy, ofMinutes(3));

        for (String board : List.of("puzzles/" + easy, "week", "month", "all-time", "streaks")) {
            founder.get(api + "/leaderboards/" + board)
                    .then()
                    .body("entries.name", contains(friend.name(), founder.name()))
                    .body("you.rank", is(2));
            founder.get(page + "/leaderboards/" + board).then().statusCode(200).body(containsString(friend.name()));
        }
        players.setBanned(friendId, true);
        founder.get(api + "/leaderboards/week").then().body("entries.name", contains(founder.name()));
    }

    @Test
    void anOutsiderSeesOnlyTheInvitation() {
        friend.get(api).then().statusCode(401);
        friend.get(invitation())
                .then()
                .statusCode(200)
                .body(containsString("&lt;i&gt;Café&lt;/i&gt; club"))
                .body(not(containsString("<i>")));
        friend.register(Device.uniqueName());
        for (String path : List.of(api, api + "/leaderboards/week", page, page + "/members")) {
            friend.get(path).then().statusCode(404);
        }
        friend.submit(page + "/leave", Map.of()).then().statusCode(404);
        friend.post("/api/groups/join", Map.of("invitation", "no\0such")).then().statusCode(404);
    }

    @Test
    void joiningManyTimesAtOnceMakesOneMember() {
        friend.register(Device.uniqueName());
        Map<String, String> body = Map.of("invitation", invitation().replace("/groups/join/", ""));
        assertThat(Race.of(4, runner -> friend.post("/api/groups/join", body).statusCode()))
                .containsOnly(200);
        founder.get(api).then().body("members", hasSize(2));
    }

    @Test
    void onlyTheFounderManagesItAndRemovalEndsTheOldLink() {
        String link = invitation();
        friend.submit(link, Map.of());
        List<Long> members = founder.get(api).jsonPath().getList("members.id", Long.class);
        for (String action : List.of("name", "invitation", "delete", "members/" + members.get(0) + "/remove")) {
            friend.submit(page + "/" + action, Map.of("name", "Mine")).then().statusCode(403);
        }
        founder.submit(page + "/name", Map.of("name", "Разгадчики")).then().statusCode(303);
        friend.get("/groups").then().body(containsString("Разгадчики"));

        founder.submit(page + "/members/" + members.get(1) + "/remove", Map.of())
                .then()
                .statusCode(303);
        friend.get(api).then().statusCode(404);
        friend.submit(link, Map.of()).then().statusCode(404);
        founder.submit(page + "/delete", Map.of()).then().statusCode(303);
        founder.get("/api/groups").then().body("$", empty());
    }

    @Test
    void passesToTheNextMemberAndEndsWithTheLast() {
        String link = invitation();
        friend.submit(link, Map.of());
        founder.submit(page + "/leave", Map.of()).then().statusCode(303);
        friend.get(api).then().body("yours", is(true));

        players.delete(friend.get(api).jsonPath().getLong("members[0].id"));
        memberships.deleteEmptyGroups();
        founder.get(link).then().statusCode(404);
    }

    @Test
    void aGuestsPlacePassesToTheirAccount() {
        String name = Device.uniqueName();
        friend.submit(invitation(), Map.of());
        Device account = Device.registered(name);
        account.submit(invitation(), Map.of());

        founder.signIn(name);
        account.get(api)
                .then()
                .body("members.name", contains(name, friend.name()))
                .body("yours", is(true));
    }

    @Test
    void refusesPastItsLimits() {
        jdbi.useHandle(sql -> sql.createUpdate("""
                        WITH crowd AS (
                            INSERT INTO player (name, name_key, created_at, last_seen_at)
                            SELECT :id || ' crowd ' || n, :id || ' crowd ' || n, :now, :now FROM generate_series(2, :most) n RETURNING id)
                        INSERT INTO group_member (group_id, player_id, joined_at) SELECT :id, id, :now FROM crowd""")
                .bind("id", id)
                .bind("now", clock.instant())
                .bind("most", Groups.MAX_MEMBERS)
                .execute());
        friend.submit(invitation(), Map.of()).then().statusCode(409).body(containsString("full"));

        for (int count = 1; count < Groups.MAX_GROUPS; count++) {
            founder.post("/api/groups", Map.of("name", "More")).then().statusCode(201);
        }
        founder.submit("/groups", Map.of("name", "Too many"))
                .then()
                .statusCode(409)
                .body(containsString("value=\"Too many\""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "   ", "a\0b", "\u202Eclub", "\u200D", "01234567890123456789012345678901234567890"})
    void refusesABadName(String name) {
        friend.post("/api/groups", Map.of("name", name)).then().statusCode(400);
        friend.get("/api/account").then().statusCode(401);
    }

    private String invitation() {
        return URI.create(founder.get(api).path("invitationUrl")).getPath();
    }
}
