package io.quasigrid.site.training.drill;

import io.quasigrid.engine.drill.DrillBank;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** The bank is read when the first drill or sprint needs it, and not at start-up. */
final class DrillBankProducer {
    @Produces
    @Singleton
    DrillBank bank() {
        return DrillBank.load();
    }
}
