package io.quasigrid;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter().importPath("target/classes");

    @Test
    void layersDependDownwardsOnly() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("cli")
                .definedBy("io.quasigrid.cli..")
                .layer("site")
                .definedBy("io.quasigrid.site..")
                .layer("platform")
                .definedBy("io.quasigrid.platform..")
                .layer("engine")
                .definedBy("io.quasigrid.engine..")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("site")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("engine")
                .mayNotAccessAnyLayer()
                .check(SOURCE);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("io.quasigrid.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    /** Each group of the site may use only those before it in this list, which docs/internals/architecture.md explains. */
    @Test
    void theSitesGroupsBuildOnOneAnotherInOrder() {
        List<String> groups = List.of("core", "account", "competing", "admin", "pack", "solver", "training", "pages");
        Function<List<String>, String[]> packages = names ->
                names.stream().map(name -> "io.quasigrid.site." + name + "..").toArray(String[]::new);
        classes()
                .that()
                .resideInAPackage("io.quasigrid.site..")
                .should()
                .resideInAnyPackage(packages.apply(groups))
                .check(SOURCE);
        for (int later = 1; later < groups.size(); later++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages.apply(groups.subList(0, later)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages.apply(List.of(groups.get(later))))
                    .check(SOURCE);
        }
    }

    @Test
    void theEngineIsPlainJava() {
        noClasses()
                .that()
                .resideInAPackage("io.quasigrid.engine..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.quarkus..", "jakarta..", "java.sql..", "org.jdbi..", "org.hibernate..")
                .check(SOURCE);
    }

    @Test
    void theTimeOfDayComesFromAClock() {
        noClasses()
                .should()
                .callMethodWhere(
                        DescribedPredicate.describe("it reads the system's clock", ArchitectureTest::readsTheTime))
                .check(SOURCE);
    }

    private static boolean readsTheTime(JavaMethodCall call) {
        String method = call.getTarget().getFullName();
        return method.matches("java\\.time\\.\\w+\\.now\\((java.time.ZoneId)?\\)")
                || method.equals("java.lang.System.currentTimeMillis()");
    }
}
