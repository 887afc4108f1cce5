package io.quasigrid.site.plot;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

@CheckedTemplate(basePath = "plot")
final class Templates {
    private Templates() {}

    static native TemplateInstance ratioPlot(RatioPlot plot);
}
