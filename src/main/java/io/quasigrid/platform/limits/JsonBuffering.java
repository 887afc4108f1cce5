package io.quasigrid.platform.limits;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.inject.Singleton;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import java.util.Collection;
import java.util.Map;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/**
 * Serializes a JSON response to bytes, which the event loop then writes without blocking. By default Quarkus writes
 * JSON to a blocking stream, so a client that stopped reading a long response would keep a worker thread waiting.
 */
@Singleton
public final class JsonBuffering {
    private final ObjectMapper json;

    JsonBuffering(ObjectMapper json) {
        this.json = json;
    }

    @ServerResponseFilter
    public void serialize(ContainerResponseContext response) throws JsonProcessingException {
        Object entity = response.getEntity();
        boolean document = entity instanceof Record || entity instanceof Map || entity instanceof Collection;
        if (document && MediaType.APPLICATION_JSON_TYPE.isCompatible(response.getMediaType())) {
            response.setEntity(json.writeValueAsBytes(entity));
        }
    }
}
