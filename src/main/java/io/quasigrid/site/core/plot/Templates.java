package io.quasigrid.site.core.plot;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

@CheckedTemplate(basePath = "core/plot")
final class Templates {
    private Templates() {}

    static native TemplateInstance ratioPlot(RatioPlot plot);
}
