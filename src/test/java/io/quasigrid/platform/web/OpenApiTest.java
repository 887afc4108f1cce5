package io.quasigrid.platform.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import io.quasigrid.site.Device;
import io.quasigrid.site.TestClock;
import io.restassured.response.Response;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The manual lists no fields, so the OpenAPI document must be complete and must agree with real answers. */
@QuarkusTest
class OpenApiTest {
    @Inject
    TestClock clock;

    private final Device device = new Device();
    private JsonNode document;

    @BeforeEach
    void readTheDocument() {
        document = device.get("/q/openapi?format=json").as(JsonNode.class);
    }

    @Test
    void everyRouteHasASummaryAndTypedBodies() {
        assertThat(document.get("paths").size()).isGreaterThan(50);
        assertThat(document.findParents("$ref"))
                .noneMatch(reference -> resolved(reference).isMissingNode());
        for (var path : document.get("paths").properties()) {
            for (var method : path.getValue().properties()) {
                String route = method.getKey() + " " + path.getKey();
                JsonNode operation = method.getValue();
                JsonNode responses = operation.get("responses");
                assertThat(operation.path("summary").asText()).as(route).isNotBlank();
                assertThat(namesIn(responses)).as(route).hasSize(2).anyMatch(status -> status.startsWith("2"));
                assertThat(namesIn(responses.at("/default/content")))
                        .as(route)
                        .containsExactly(ProblemDocuments.MEDIA_TYPE);
                responses.properties().stream()
                        .filter(response -> !response.getKey().equals("204"))
                        .forEach(response -> assertTyped(route, response.getValue()));
                if (operation.has("requestBody")) {
                    assertTyped(route, operation.get("requestBody"));
                }
            }
        }
    }

    @Test
    void everyDescriptionNamesAFieldOrAParameter() throws IOException {
        Set<String> keys = new HashSet<>();
        for (var schema : document.at("/components/schemas").properties()) {
            for (String field : namesIn(schema.getValue().path("properties"))) {
                keys.add(field);
                keys.add(schema.getKey().replaceFirst("\\d+$", "") + "." + field);
            }
        }
        document.findValues("parameters")
                .forEach(list ->
                        list.forEach(one -> keys.add("?" + one.path("name").asText())));
        Properties descriptions = new Properties();
        try (var file = OpenApiSchemaFilter.class.getResourceAsStream("/openapi/descriptions.properties")) {
            descriptions.load(file);
        }

        assertThat(descriptions.stringPropertyNames()).isSubsetOf(keys);
        assertThat(document.at("/components/schemas/Tint/properties/colour/description")
                        .asText())
                .isEqualTo(descriptions.getProperty("Tint.colour"));
    }

    @Test
    void theAnswersOfAGameMatchTheirSchemas() {
        clock.freshDay();
        List<Long> dailies = device.dailies();
        JsonNode attempt = post("/api/puzzles/{id}/attempt", dailies.get(0), Map.of());
        JsonNode withClues = post(
                "/api/puzzles/{id}/attempt",
                device.get("/api/daily?rules=calcudoku").jsonPath().getLong("puzzles[0].id"),
                Map.of());
        assertThat(namesIn(withClues)).containsExactlyInAnyOrderElementsOf(fieldsOf("AttemptView"));
        JsonNode hint = post("/api/attempts/{id}/hint", attempt.get("id"), Map.of("stage", 3));
        assertThat(namesIn(hint)).containsExactlyInAnyOrderElementsOf(fieldsOf("HintView"));
        post("/api/attempts/{id}/check", attempt.get("id"), Map.of());
        Map<String, Object> batch = Map.of("version", 0, "moves", hint.get("moves"));
        post("/api/attempts/{id}/moves", attempt.get("id"), batch);
        JsonNode refusal = device.post("/api/attempts/" + attempt.get("id") + "/hint", Map.of())
                .as(JsonNode.class);
        assertFits("a refusal", refusal, document.at("/components/schemas/Problem"));

        device.solve(dailies.get(1), Duration.ofMinutes(5));
        get("/api/puzzles/{id}/leaderboard", dailies.get(1));
        for (String route : List.of("daily", "account", "profile", "archive", "my-level", "streak")) {
            get("/api/" + route, "");
        }
    }

    @Test
    void theAnswersOfAMockMatchTheirSchemas() {
        JsonNode id = post("/api/exams", "", Map.of()).get("id");
        for (int number = 1; number <= 2; number++) {
            post("/api/exams/{id}/answers", id, Map.of("number", number, "value", number));
        }
        List<String> shown = new ArrayList<>();
        post("/api/exams/{id}/end", id, Map.of()).get("questions").forEach(one -> shown.addAll(namesIn(one)));

        // Only a wrong answer has whyNot, and the questions are random.
        shown.add("whyNot");
        assertThat(shown).hasSameElementsAs(fieldsOf("QuestionView")).contains("answer", "steps");
    }

    @Test
    void theAnswersOfOtherFeaturesMatchTheirSchemas() {
        post("/api/sprints", "", Map.of("untimed", true));
        post("/api/drills", "", Map.of());
        post("/api/groups", "", Map.of("name", "Readers"));
        post("/api/races", "", Map.of("order", 5, "difficulty", "easy"));
        post("/api/solve", "", List.of(List.of(1, 0, 0), List.of(0, 3, 0), List.of(0, 0, 0)));
    }

    private JsonNode get(String route, Object id) {
        return checked("get", route, device.get(route.replace("{id}", id.toString())));
    }

    private JsonNode post(String route, Object id, Object body) {
        return checked("post", route, device.post(route.replace("{id}", id.toString()), body));
    }

    /** Checks that the document lists the answer's status and media type, and that the body fits their schema. */
    private JsonNode checked(String method, String route, Response response) {
        JsonNode schema = document.path("paths")
                .path(route)
                .path(method)
                .path("responses")
                .path(Integer.toString(response.statusCode()))
                .at("/content/application~1json/schema");
        assertThat(schema.isMissingNode())
                .as("%s answered %s", route, response.statusLine())
                .isFalse();
        JsonNode answer = response.as(JsonNode.class);
        assertFits(route, answer, schema);
        return answer;
    }

    private void assertFits(String place, JsonNode value, JsonNode schema) {
        if (schema.has("$ref")) {
            assertFits(place, value, resolved(schema));
        } else if (schema.has("anyOf")) {
            assertFits(place, value, schema.get("anyOf").get(value.isNull() ? 1 : 0));
        } else if (schema.has("additionalProperties")) {
            // Each game has its own fields of clues.
            assertThat(value.isObject()).as(place).isTrue();
        } else {
            List<String> types = new ArrayList<>(List.of(schema.path("type").asText()));
            schema.path("type").forEach(type -> types.add(type.asText()));
            assertThat(types).as(place).contains(typeOf(value));
            if (schema.has("enum")) {
                assertThat(schema.get("enum")).as(place).contains(value);
            }
            if (value.isArray()) {
                value.forEach(item -> assertFits(place + "[]", item, schema.path("items")));
            }
            for (String field : namesIn(value)) {
                assertFits(
                        place + "." + field,
                        value.get(field),
                        schema.path("properties").path(field));
            }
        }
    }

    private static String typeOf(JsonNode value) {
        return value.isIntegralNumber() ? "integer" : value.getNodeType().name().toLowerCase(Locale.ROOT);
    }

    private void assertTyped(String route, JsonNode body) {
        assertThat(body.path("content")).as(route).isNotEmpty().allMatch(media -> isTyped(media.path("schema")));
    }

    private boolean isTyped(JsonNode schema) {
        if (schema.has("$ref")) {
            return isTyped(resolved(schema));
        }
        return switch (schema.path("type").asText()) {
            case "" -> false;
            case "array" -> isTyped(schema.path("items"));
            case "object" -> schema.has("properties") || schema.has("maxProperties");
            default -> true;
        };
    }

    private JsonNode resolved(JsonNode reference) {
        return document.at(reference.get("$ref").asText().substring(1));
    }

    private List<String> fieldsOf(String schema) {
        return namesIn(document.at("/components/schemas/" + schema + "/properties"));
    }

    private static List<String> namesIn(JsonNode object) {
        return object.properties().stream().map(Map.Entry::getKey).toList();
    }
}
