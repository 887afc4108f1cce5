package io.quasigrid.site.core.player;

import io.quarkus.security.credential.TokenCredential;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.AuthenticationRequest;
import io.quarkus.security.identity.request.TokenAuthenticationRequest;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.quarkus.vertx.http.runtime.security.HttpSecurityUtils;
import io.quasigrid.platform.web.ErrorResponses;
import io.quasigrid.platform.web.Problem;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Set;

/** Authenticates the sign-in cookie for Quarkus security. An expired or unknown cookie counts as anonymous. */
@Singleton
final class CookieAuthentication implements HttpAuthenticationMechanism, IdentityProvider<TokenAuthenticationRequest> {
    private static final SecurityIdentity STRANGER = QuarkusSecurityIdentity.builder()
            .setPrincipal(new QuarkusPrincipal(""))
            .setAnonymous(true)
            .build();

    private final SignIns signIns;

    CookieAuthentication(SignIns signIns) {
        this.signIns = signIns;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext request, IdentityProviderManager providers) {
        return SignIns.tokenOf(request)
                .map(token -> new TokenAuthenticationRequest(new TokenCredential(token, "cookie")))
                .map(lookUp -> providers.authenticate(HttpSecurityUtils.setRoutingContextAttribute(lookUp, request)))
                .orElseGet(Uni.createFrom()::nullItem);
    }

    @Override
    public Uni<SecurityIdentity> authenticate(TokenAuthenticationRequest lookUp, AuthenticationRequestContext context) {
        RoutingContext request = HttpSecurityUtils.getRoutingContextAttribute(lookUp);
        return context.runBlocking(() -> signIns.resume(lookUp.getToken().getToken(), request)
                .map(principal -> identityOf(principal, request))
                .orElse(STRANGER));
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext request) {
        return Uni.createFrom().item(new ChallengeData(401));
    }

    @Override
    public Set<Class<? extends AuthenticationRequest>> getCredentialTypes() {
        return Set.of(TokenAuthenticationRequest.class);
    }

    @Override
    public Class<TokenAuthenticationRequest> getRequestType() {
        return TokenAuthenticationRequest.class;
    }

    private static SecurityIdentity identityOf(PlayerPrincipal principal, RoutingContext request) {
        QuarkusSecurityIdentity.Builder identity =
                QuarkusSecurityIdentity.builder().setPrincipal(principal).addRole(PlayerPrincipal.PLAYER);
        if (principal.registered()) {
            identity.addRole(PlayerPrincipal.MEMBER);
        }
        if (principal.admin()) {
            identity.addRole(PlayerPrincipal.ADMIN);
        }
        principal
                .adminAccess()
                .remedy()
                .ifPresent(remedy -> ErrorResponses.explainMissingRole(request, Problem.unauthorized(remedy)));
        return identity.build();
    }
}
