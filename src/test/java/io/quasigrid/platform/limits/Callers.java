package io.quasigrid.platform.limits;

import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.quasigrid.platform.web.Requests;
import io.quasigrid.platform.web.TrustedProxies;
import io.quasigrid.site.TestClock;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Optional;

/** Rate limits that are switched on, with no server: the test says where each request comes from. */
public final class Callers {
    public final CurrentVertxRequest current = new CurrentVertxRequest();
    public final RateLimits limits =
            new RateLimits("on", new TestClock(), current, new TrustedProxies(Optional.empty()));

    public void comeFrom(String address) {
        HttpServerRequest request = Requests.from(address, Map.of());
        current.setCurrent(answering(RoutingContext.class, request));
    }

    private static <T> T answering(Class<T> type, Object answer) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> answer));
    }
}
