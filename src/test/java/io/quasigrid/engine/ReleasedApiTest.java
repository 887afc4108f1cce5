package io.quasigrid.engine;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Uses japicmp to check that programs written against a release still link and compile. */
class ReleasedApiTest {
    private static JApiCmpArchive current;

    @BeforeAll
    static void packTheEngine(@TempDir Path folder) {
        Path jar = folder.resolve("engine.jar");
        String[] arguments = {"-c0f", jar.toString(), "-C", "target/classes", "io/quasigrid/engine"};
        assertThat(ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, arguments))
                .isZero();
        current = new JApiCmpArchive(jar.toFile(), "current");
    }

    @ParameterizedTest
    @MethodSource("io.quasigrid.release.Releases#folders")
    void theEngineIsCompatibleWith(Path release) {
        Options options = Options.newDefault();
        options.setOutputOnlyModifications(true);
        JApiCmpArchive released = new JApiCmpArchive(
                release.resolve("engine-api.jar").toFile(),
                release.getFileName().toString());

        List<JApiClass> types = new JarArchiveComparator(JarArchiveComparatorOptions.of(options))
                .compare(released, current).stream()
                        .filter(type -> type.getChangeStatus() != JApiChangeStatus.NEW)
                        .toList();
        List<JApiClass> broken = types.stream()
                .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
                .toList();

        assertThat(types).isNotEmpty();
        assertThat(broken)
                .withFailMessage(() -> "Incompatible with " + release.getFileName() + ", where marked ! or *:\n"
                        + new StdoutOutputGenerator(options, new ArrayList<>(broken)).generate())
                .isEmpty();
    }
}
