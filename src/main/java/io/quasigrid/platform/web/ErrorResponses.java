package io.quasigrid.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.Location;
import io.quarkus.qute.Template;
import io.quarkus.security.ForbiddenException;
import io.quarkus.security.UnauthorizedException;
import io.quarkus.security.identity.CurrentIdentityAssociation;
import io.quasigrid.platform.database.DatabaseWatch;
import io.quasigrid.platform.database.DiskWatch;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.util.Set;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Gives every failure a body: a problem document under /api, and a page elsewhere. */
@Singleton
public final class ErrorResponses {
    /** An admin must be able to reach the dashboard. */
    private static final Set<String> SIGN_IN_PATHS =
            Set.of("/sign-in", "/api/session", "/sign-in/passkey", "/api/session/passkey-options");

    private static final String MISSING_ROLE_KEY = "quasigrid.missing-role";

    private final ProblemDocuments documents;
    private final Template page;
    private final CurrentIdentityAssociation identity;
    private final DatabaseWatch database;
    private final DiskWatch disk;

    ErrorResponses(
            ProblemDocuments documents,
            @Location("error.html") Template page,
            CurrentIdentityAssociation identity,
            DatabaseWatch database,
            DiskWatch disk) {
        this.documents = documents;
        this.page = page;
        this.identity = identity;
        this.database = database;
        this.disk = disk;
    }

    /** Sets the answer to give, in place of a bare 403, if this request turns out to lack a role that its route needs. */
    public static void explainMissingRole(RoutingContext request, Problem refusal) {
        request.put(MISSING_ROLE_KEY, refusal);
    }

    @ServerRequestFilter(preMatching = true)
    public void refuseWhatTheDatabaseCannotServe(RoutingContext request) {
        // Refusing writes keeps PostgreSQL running, so that pages and backups still work.
        if (disk.isFull() && (database.isAway() || !isAllowedOnAFullDisk(request))) {
            throw ProblemMapper.diskFull();
        }
        if (database.isAway()) {
            throw ProblemMapper.databaseAway();
        }
    }

    @ServerExceptionMapper({
        Throwable.class,
        WebApplicationException.class,
        UnauthorizedException.class,
        ForbiddenException.class
    })
    public Uni<Response> answer(Throwable failure, RoutingContext request) {
        disk.observe(failure);
        if (isOver(request)) {
            return Uni.createFrom()
                    .item(Response.status(Response.Status.BAD_REQUEST).build());
        }
        Problem missingRole = failure instanceof ForbiddenException ? request.get(MISSING_ROLE_KEY) : null;
        Problem problem = missingRole != null ? missingRole : ProblemMapper.explain(failure);
        if (isApi(request) || problem.status() >= 500) {
            return Uni.createFrom().item(respond(problem, request));
        }
        // The page's header names the viewer, who cannot be looked up from within a template on the event loop.
        return identity.getDeferredIdentity().onItemOrFailure().transform((who, unknown) -> respond(problem, request));
    }

    /** The framework answers some refusals, such as a missing form token, with a bare status. */
    @ServerResponseFilter
    public void fillEmptyRefusal(ContainerResponseContext response, RoutingContext request) {
        if (response.getStatus() >= 400 && !response.hasEntity() && !isOver(request)) {
            response.setEntity(body(ProblemMapper.forStatus(response.getStatus()), request));
            response.getHeaders().putSingle(HttpHeaders.CONTENT_TYPE, mediaType(request));
        }
    }

    private Response respond(Problem problem, RoutingContext request) {
        if (problem.status() == 401
                && !isApi(request)
                && request.request().method().equals(HttpMethod.GET)) {
            return Redirects.to(signInUrl(request.request().uri()));
        }
        Response.ResponseBuilder response =
                Response.status(problem.status()).type(mediaType(request)).entity(body(problem, request));
        problem.retryDelay().ifPresent(wait -> response.header(HttpHeaders.RETRY_AFTER, Math.max(1, wait.toSeconds())));
        return response.build();
    }

    private String body(Problem problem, RoutingContext request) {
        return isApi(request)
                ? documents.write(problem)
                : page.data("status", problem.status(), "title", problem.title(), "detail", problem.detail())
                        .data("signInUrl", signInUrl(referringPath(request)))
                        .render();
    }

    private static String signInUrl(String next) {
        return "/sign-in?next=" + URLEncoder.encode(next, UTF_8);
    }

    /** The page whose form was sent. The sign-in page checks that it is on this site. */
    private static String referringPath(RoutingContext request) {
        String referrer = request.request().getHeader("referer");
        return referrer == null ? "/" : referrer.replaceFirst("^https?://[^/]*", "");
    }

    private static String mediaType(RoutingContext request) {
        return isApi(request) ? ProblemDocuments.MEDIA_TYPE : "text/html;charset=UTF-8";
    }

    /** The client has hung up, or Quarkus has already refused a chunked body that passed its limit. */
    private static boolean isOver(RoutingContext request) {
        return request.response().ended() || request.response().closed();
    }

    private static boolean isAllowedOnAFullDisk(RoutingContext request) {
        HttpMethod method = request.request().method();
        return method.equals(HttpMethod.GET)
                || method.equals(HttpMethod.HEAD)
                || SIGN_IN_PATHS.contains(request.normalizedPath());
    }

    private static boolean isApi(RoutingContext request) {
        return request.normalizedPath().startsWith("/api/");
    }
}
