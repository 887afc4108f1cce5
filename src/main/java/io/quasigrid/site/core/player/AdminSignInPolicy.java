package io.quasigrid.site.core.player;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Decides which of an admin's sign-ins carry their powers. The others still let them play. */
@ApplicationScoped
public class AdminSignInPolicy {
    private final boolean needsPasskey;

    public AdminSignInPolicy(
            @ConfigProperty(name = "quasigrid.admin-needs-passkey", defaultValue = "false") boolean needsPasskey) {
        this.needsPasskey = needsPasskey;
    }

    /** An admin link counts as a passkey, because it is how an admin with no passkey gets to add one. */
    public AdminAccess accessOf(SignInProof proof, Duration age) {
        boolean recent = age.compareTo(AdminAccess.LIFETIME) < 0;
        if (needsPasskey) {
            return recent && proof != SignInProof.ORDINARY ? AdminAccess.GRANTED : AdminAccess.NEEDS_PASSKEY;
        }
        return recent ? AdminAccess.GRANTED : AdminAccess.NEEDS_RECENT_SIGN_IN;
    }
}
