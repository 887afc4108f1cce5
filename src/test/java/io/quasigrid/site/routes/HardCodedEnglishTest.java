package io.quasigrid.site.routes;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Walks every player's route of route-rules.txt in the pseudo-locale, whose messages have no ASCII letter, so that an
 * ASCII word on a page is one that no message holds.
 */
@QuarkusTest
class HardCodedEnglishTest {
    /** With {@code bdi}, which holds what a player typed. */
    private static final Pattern NOT_READ = Pattern.compile(
            "(?s)<(script|style|bdi|id|updated|published)\\b.*?</\\1>|<(\\w+)\\b[^>]*translate=\"no\"[^>]*(?<!/)>(?:(?!<\\2\\b).)*?</\\2>|<input[^>]*translate=\"no\"[^>]*>");

    private static final Pattern READ_ATTRIBUTE = Pattern.compile(
            "\\s(?:aria-label|aria-description|aria-valuetext|alt|title|placeholder|data-label|data-title|data-confirm)=\"([^\"]*)\""
                    + "|<meta (?:name|property)=\"[\\w:]*(?:description|title|alt)\" content=\"([^\"]*)\"");

    private static final Pattern WORD = Pattern.compile("(?<![\\p{L}&#])[A-Za-z]{2,}(?!\\p{L})");

    /** The site's name, and what the scene's players typed. */
    private static final Pattern NAMES =
            Pattern.compile("Quasigrid|Friends|Two|P[0-9a-f]{8}-[0-9a-f]{4}|https?://\\S+");

    private static final Pattern ENGLISH_REFUSAL = Pattern.compile(
            "Problem\\.(?!required)\\w+\\(\\s*(\\d+,\\s*)?\"|Problem\\.required\\([^;]*?,\\s*\"a|new Limit\\(\\s*\"|ConcurrencyLimiter[.(][^;{]*\"[A-Z]\\w* ");

    /** Only admins and hosts meet these. */
    private static final Pattern ADMIN_CODE = Pattern.compile(
            "cli/.*|site/admin/.*|site/pack/(editing|making|files)/.*|.*/(PackText|DailyMaker|HeldResults|MetricsGuard)\\.java");

    @Inject
    TestClock clock;

    @Test
    void noPlayersPageHoldsHardCodedEnglish() throws IOException {
        clock.freshDay();
        Device owner = Device.registered(Device.uniqueName());
        Scene scene = new Scene(owner, clock);
        Map<String, Set<String>> found = new TreeMap<>();
        List<String> walked = new ArrayList<>();
        for (Route route : playersPages()) {
            String path = scene.pathOf(route);
            for (Device device : List.of(owner, new Device())) {
                Response answer =
                        device.request().header("Accept-Language", "en-XA").get(path);
                if (answer.contentType().matches("text/html.*|application/atom.*")) {
                    walked.add(route.path());
                    note(found, route.path(), answer.asString());
                }
            }
        }

        assertThat(walked).contains("/", "/account", "/feed.xml", "/play/{id}");
        assertThat(found).as("hard-coded English").isEmpty();
    }

    /** Most refusals are on no page that a walk reaches, so they are looked for in the source. */
    @Test
    void noRefusalThatAPlayerCanMeetIsAString() throws IOException {
        Path root = Path.of("src/main/java/io/quasigrid");
        Map<String, Set<String>> found = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                String name = root.relativize(file).toString();
                if (!ADMIN_CODE.matcher(name).matches()) {
                    ENGLISH_REFUSAL
                            .matcher(Files.readString(file))
                            .results()
                            .forEach(call -> found.computeIfAbsent(name, key -> new TreeSet<>())
                                    .add(call.group()));
                }
            }
        }

        assertThat(found).as("hard-coded English").isEmpty();
    }

    @Test
    void itSeesTextAndSpokenLabelsButNotMarkup() {
        assertThat(
                        wordsIn(
                                "<p class=\"lead\" title=\"Tip\">Ĥí &amp; bye<script>code</script><b translate=\"no\">Go</b></p>"))
                .containsExactlyInAnyOrder("Tip", "bye");
    }

    private static void note(Map<String, Set<String>> found, String name, String html) {
        wordsIn(html)
                .forEach(word ->
                        found.computeIfAbsent(name, key -> new TreeSet<>()).add(word));
    }

    private static List<String> wordsIn(String html) {
        String read = NOT_READ.matcher(html).replaceAll(" ");
        String attributes = READ_ATTRIBUTE
                .matcher(read)
                .results()
                .map(attribute -> Objects.requireNonNullElse(attribute.group(1), attribute.group(2)))
                .collect(Collectors.joining(" "));
        String text = NAMES.matcher(read.replaceAll("<[^>]*>", " ") + " " + attributes)
                .replaceAll(" ");
        return WORD.matcher(text).results().map(MatchResult::group).toList();
    }

    private static List<Route> playersPages() throws IOException {
        Set<String> paths = lines("route-rules.txt")
                .filter(words ->
                        words[1].equals("GET") && !Set.of("admin", "link").contains(words[0]))
                .map(words -> words[2])
                .collect(Collectors.toSet());
        return Route.all().stream()
                .filter(route -> !route.writes() && !route.isJson() && paths.contains(route.path()))
                .toList();
    }

    private static Stream<String[]> lines(String resource) throws IOException {
        return Files.readAllLines(Path.of("src/test/resources", resource)).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> line.split(" +", -1));
    }
}
