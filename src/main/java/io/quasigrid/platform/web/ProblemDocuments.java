package io.quasigrid.platform.web;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.http.HttpHeaders;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;

/** Writes problems as RFC 9457 documents. */
@Singleton
public final class ProblemDocuments {
    static final String MEDIA_TYPE = "application/problem+json";

    private final ObjectMapper json;

    ProblemDocuments(ObjectMapper json) {
        this.json = json;
    }

    String write(Problem problem) {
        ObjectNode document = json.createObjectNode()
                .put("type", "about:blank")
                .put("title", problem.title())
                .put("status", problem.status())
                .put("detail", problem.detail());
        return document.setAll(json.<ObjectNode>valueToTree(problem.extension()))
                .toString();
    }

    /** Refuses a request before it reaches a resource. */
    public void refuse(RoutingContext request, Problem problem) {
        request.response()
                .setStatusCode(problem.status())
                .putHeader(HttpHeaders.CONTENT_TYPE, MEDIA_TYPE)
                .end(write(problem));
        // Discards an unread body, so that the client gets to read the answer.
        request.request().resume();
    }
}
