package io.quasigrid.engine;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;

class EngineApiTest {
    private static final List<JavaClass> PUBLIC_TYPES = new ClassFileImporter()
            .importPath("target/classes/io/quasigrid/engine").stream()
                    .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC) && !type.isAnnotation())
                    .toList();

    @Test
    void everyPublicTypeIsEitherSupportedOrInternal() {
        assertThat(PUBLIC_TYPES)
                .filteredOn(JavaClass::isTopLevelClass)
                .isNotEmpty()
                .allMatch(type -> type.isAnnotatedWith(SupportedApi.class) != type.isAnnotatedWith(Internal.class));
    }

    @Test
    void theSupportedApiExposesNoInternalType() {
        List<JavaMember> supported = PUBLIC_TYPES.stream()
                .filter(type -> outermost(type).isAnnotatedWith(SupportedApi.class))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .filter(member -> !member.isAnnotatedWith(Internal.class))
                .toList();

        assertThat(supported)
                .isNotEmpty()
                .noneMatch(member -> member.getAllInvolvedRawTypes().stream()
                        .anyMatch(type -> outermost(type).isAnnotatedWith(Internal.class)));
    }

    private static JavaClass outermost(JavaClass type) {
        return type.getEnclosingClass().map(EngineApiTest::outermost).orElse(type);
    }
}
