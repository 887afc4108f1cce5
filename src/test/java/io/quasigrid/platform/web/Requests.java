package io.quasigrid.platform.web;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.net.HostAndPort;
import io.vertx.core.net.SocketAddress;
import java.lang.reflect.Proxy;
import java.util.Map;

/** Plain HTTP requests from any address, with no server. */
public final class Requests {
    private Requests() {}

    public static HttpServerRequest from(String address, Map<String, String> headers) {
        return (HttpServerRequest) Proxy.newProxyInstance(
                Requests.class.getClassLoader(),
                new Class<?>[] {HttpServerRequest.class},
                (self, method, arguments) -> switch (method.getName()) {
                    case "remoteAddress" -> SocketAddress.inetSocketAddress(1, address);
                    case "getHeader" -> headers.get(arguments[0].toString());
                    case "authority" -> HostAndPort.parseAuthority(headers.getOrDefault("host", "localhost"), -1);
                    case "scheme" -> "http";
                    default -> throw new UnsupportedOperationException(method.getName());
                });
    }
}
