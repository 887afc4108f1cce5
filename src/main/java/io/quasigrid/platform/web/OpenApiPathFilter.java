package io.quasigrid.platform.web;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.media.Schema.SchemaType;
import org.eclipse.microprofile.openapi.models.responses.APIResponse;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.IndexView;
import org.jboss.resteasy.reactive.ResponseStatus;

/**
 * Corrects the routes of the OpenAPI document when the site is built. It leaves out pages and forms, gives each route
 * the status of its {@link ResponseStatus}, which the scanner ignores, and adds the problem document for errors.
 */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class OpenApiPathFilter implements OASFilter {
    private static final String PROBLEM = "Problem";

    /** An operation in the document does not name its Java method, so the two are matched by their summary. */
    private final Map<String, Integer> statusBySummary = new HashMap<>();

    public OpenApiPathFilter(IndexView index) {
        for (AnnotationInstance status : index.getAnnotations(ResponseStatus.class)) {
            AnnotationInstance operation =
                    status.target().annotation(org.eclipse.microprofile.openapi.annotations.Operation.class);
            if (operation != null && operation.value("summary") != null) {
                statusBySummary.put(
                        operation.value("summary").asString(), status.value().asInt());
            }
        }
    }

    @Override
    public Operation filterOperation(Operation operation) {
        APIResponses responses = operation.getResponses();
        Integer status = statusBySummary.get(operation.getSummary());
        if (status != null) {
            APIResponse success = responses.getAPIResponse("200");
            responses.removeAPIResponse("200");
            responses.addAPIResponse(status.toString(), success.description("Success"));
        }
        // The scanner guesses a few errors, and gives them no body. The default response covers all errors.
        List.of("400", "401", "403").forEach(responses::removeAPIResponse);
        responses.addAPIResponse("default", refusal());
        return operation;
    }

    @Override
    public void filterOpenAPI(OpenAPI description) {
        for (String path : List.copyOf(description.getPaths().getPathItems().keySet())) {
            if (!path.startsWith("/api/")) {
                description.getPaths().removePathItem(path);
            }
        }
        // Only pages use these two.
        description.getComponents().removeSchema("TemplateInstance");
        description.getComponents().addSchema(PROBLEM, problem());
    }

    private static APIResponse refusal() {
        return OASFactory.createAPIResponse()
                .description("The request was refused. A 429 or 503 has a Retry-After header, and may be sent again.")
                .content(OASFactory.createContent()
                        .addMediaType(
                                ProblemDocuments.MEDIA_TYPE,
                                OASFactory.createMediaType()
                                        .schema(OASFactory.createSchema().ref(PROBLEM))));
    }

    private static Schema problem() {
        return field(
                        SchemaType.OBJECT,
                        "An RFC 9457 problem document. Some have more fields. A 409 for moves has all the fields of the"
                                + " attempt, and a 400 for a file that can be read in several ways has zero or layout,"
                                + " which lists the values to choose from.")
                .addProperty("type", field(SchemaType.STRING, "Always about:blank."))
                .addProperty("title", field(SchemaType.STRING, "A heading, in the player's language."))
                .addProperty(
                        "status",
                        field(SchemaType.INTEGER, "The HTTP status or, in a 409 for moves, the attempt's status.")
                                .addType(SchemaType.STRING))
                .addProperty("detail", field(SchemaType.STRING, "A sentence to show, in the player's language."));
    }

    private static Schema field(SchemaType type, String description) {
        return OASFactory.createSchema().addType(type).description(description);
    }
}
