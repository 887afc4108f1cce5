package io.quasigrid;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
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
