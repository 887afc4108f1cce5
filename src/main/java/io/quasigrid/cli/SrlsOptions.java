package io.quasigrid.cli;

import io.quasigrid.engine.solve.SrlsSettings;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The parameters of the published algorithm and its ablations. */
final class SrlsOptions {
    private static final SrlsSettings USUAL = SrlsSettings.PUBLISHED;

    @Option(names = "--alpha", paramLabel = "X", description = "SRLS: tabu tenure for each conflict. Default: 0.4.")
    double alpha = USUAL.alpha();

    @Option(names = "--rt0", paramLabel = "N", description = "SRLS: the first restart threshold. Default: 10.")
    int firstThreshold = USUAL.firstThreshold();

    @Option(names = "--rt-max", paramLabel = "N", description = "SRLS: the highest threshold. Default: 15.")
    int maxThreshold = USUAL.maxThreshold();

    @Option(names = "--accu", paramLabel = "N", description = "SRLS: restarts for each rise. Default: 1000.")
    int restartsPerStep = USUAL.restartsPerStep();

    /** Compares field by field, because the first call of a record's {@code equals} delays a command noticeably. */
    boolean areChanged() {
        return alpha != USUAL.alpha()
                || firstThreshold != USUAL.firstThreshold()
                || maxThreshold != USUAL.maxThreshold()
                || restartsPerStep != USUAL.restartsPerStep();
    }

    SrlsSettings settings(CommandLine command) {
        try {
            return new SrlsSettings(alpha, firstThreshold, maxThreshold, restartsPerStep, true, true, true);
        } catch (IllegalArgumentException outOfRange) {
            throw new ParameterException(command, "--" + outOfRange.getMessage());
        }
    }
}
