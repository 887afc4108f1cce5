package io.quasigrid.platform.web;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.List;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;

/** Leaves pages and forms out of the OpenAPI document. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class OpenApiPathFilter implements OASFilter {
    @Override
    public void filterOpenAPI(OpenAPI description) {
        for (String path : List.copyOf(description.getPaths().getPathItems().keySet())) {
            if (!path.startsWith("/api/")) {
                description.getPaths().removePathItem(path);
            }
        }
    }
}
