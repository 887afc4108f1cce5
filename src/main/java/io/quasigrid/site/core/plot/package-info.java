/**
 * The plots of measurements against the hole ratio, for the Learn pages and the pack form. A {@link RatioPlot} holds
 * the layout, and templates/plot/ratioPlot.html draws it. It owns no tables.
 */
package io.quasigrid.site.core.plot;
