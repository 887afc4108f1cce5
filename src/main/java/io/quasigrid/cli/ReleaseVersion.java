package io.quasigrid.cli;

import java.util.ResourceBundle;
import picocli.CommandLine.IVersionProvider;

/** Answers {@code --version} with the number in pom.xml. */
final class ReleaseVersion implements IVersionProvider {
    @Override
    public String[] getVersion() {
        return new String[] {
            "Quasigrid " + ResourceBundle.getBundle("io.quasigrid.cli.release").getString("version")
        };
    }
}
