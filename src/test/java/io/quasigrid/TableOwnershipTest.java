package io.quasigrid;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import jakarta.persistence.Entity;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Only the feature that owns a table writes it. A feature is a package directly under {@code platform} or under a
 * group of {@code site}, and it owns the tables that a {@code package-info.java} in it lists after "Tables:". The groups
 * {@code admin} and {@code pack} are each one feature, apart from the course.
 */
class TableOwnershipTest {
    private static final Path SOURCE = Path.of("src/main/java/io/quasigrid");
    private static final JavaClasses CLASSES = new ClassFileImporter().importPath("target/classes");

    private static final Pattern OWNED = Pattern.compile("Tables: ([a-z_, ]+)\\.");
    private static final Pattern CREATED = Pattern.compile("CREATE (TABLE|VIEW) (\\w+)");
    private static final Pattern COMMENT_OR_LITERAL = Pattern.compile(
            "//.*|/\\*[\\s\\S]*?\\*/|'(?:\\\\.|[^'])'|\"\"\"([\\s\\S]*?)\"\"\"|\"((?:\\\\.|[^\"\\\\])*+)\"");
    private static final Pattern WRITE = Pattern.compile(
            "(?i)\\b(?:INSERT\\s+INTO|MERGE\\s+INTO|UPDATE|DELETE\\s+FROM|TRUNCATE(?:\\s+TABLE)?)\\s+(\\w+)");
    private static final Pattern READ_OF_ATTEMPT =
            Pattern.compile("(?i)\\b(?:FROM|JOIN|USING)\\s+(?:\\w+(?:\\s+\\w+)?,\\s*)*attempt\\b");
    private static final Pattern ENTITY_WRITE = Pattern.compile("<init>|(persist|delete|update|set).*");

    /** Building it fails if two packages list the same table. */
    private final Map<String, String> owners = Stream.concat(
                    Stream.of("scheduled_tasks", "scheduled_short_tasks")
                            .map(table -> Map.entry(table, "platform/jobs")),
                    filesIn(SOURCE.resolve("site"), "package-info.java").stream()
                            .flatMap(TableOwnershipTest::listedIn))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    private final List<String> views = created("VIEW");

    @Test
    void everyTableIsListedByOnePackage() {
        assertThat(owners.keySet())
                .as("the tables listed in package-info.java files")
                .containsExactlyInAnyOrderElementsOf(created("TABLE"));
    }

    @Test
    void sqlWritesOnlyItsOwnTablesAndReadsAttemptsThroughTheirView() {
        assertThat(filesIn(SOURCE, ".java"))
                .isNotEmpty()
                .allSatisfy(file ->
                        assertThat(violations(featureOf(file), read(file))).isEmpty());
    }

    @Test
    void theScanFindsViolations() {
        String java = """
                // DELETE FROM puzzle
                sql.execute("DELETE FROM " + "player WHERE id = ?");
                sql.execute(\"""
                    WITH changed AS (UPDATE attempt_summary SET hints = 0 RETURNING id)
                    INSERT INTO game SELECT a.id FROM changed c, attempt a\""");
                """;
        assertThat(violations("site/competing/rating", java))
                .containsExactly("DELETE FROM  player", "UPDATE attempt_summary", "FROM changed c, attempt");
        assertThat(violations("site/core/play", java))
                .containsExactly("DELETE FROM  player", "UPDATE attempt_summary", "INSERT INTO game");
    }

    @Test
    void entitiesAreChangedOnlyByTheirOwnFeature() {
        List<JavaAccess<?>> writes = CLASSES.stream()
                .filter(type -> type.isAnnotatedWith(Entity.class))
                .<JavaAccess<?>>flatMap(entity -> entity.getAccessesToSelf().stream())
                .filter(TableOwnershipTest::isWrite)
                .toList();
        assertThat(writes)
                .isNotEmpty()
                .allSatisfy(write -> assertThat(featureOf(write.getOriginOwner().getPackageName()))
                        .isEqualTo(featureOf(write.getTargetOwner().getPackageName())));
    }

    @Test
    void theSiteReachesTheDatabaseOnlyThroughPanacheJdbiAndHotSql() {
        noClasses()
                .that()
                .resideInAPackage("io.quasigrid.site..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "org.hibernate.(Stateless)?Session|jakarta.persistence.EntityManager|javax.sql.DataSource|java.sql.Connection")
                .check(CLASSES);
    }

    /** The statements in a source file's string literals that the feature may not make. Nobody writes a view. */
    private List<String> violations(String feature, String java) {
        String sql = COMMENT_OR_LITERAL
                .matcher(java)
                .results()
                .map(literal -> literal.group(1) != null ? literal.group(1) : literal.group(2))
                .filter(text -> text != null)
                .collect(Collectors.joining(" "));
        List<String> found = new ArrayList<>();
        WRITE.matcher(sql)
                .results()
                .filter(write -> views.contains(write.group(1))
                        || !owners.getOrDefault(write.group(1), feature).equals(feature))
                .map(MatchResult::group)
                .forEach(found::add);
        if (!feature.equals(owners.get("attempt"))) {
            READ_OF_ATTEMPT.matcher(sql).results().map(MatchResult::group).forEach(found::add);
        }
        return found;
    }

    private static boolean isWrite(JavaAccess<?> access) {
        return access instanceof JavaFieldAccess field
                ? field.getAccessType() == JavaFieldAccess.AccessType.SET
                : ENTITY_WRITE.matcher(access.getName()).matches();
    }

    private static Stream<Map.Entry<String, String>> listedIn(Path packageInfo) {
        return OWNED.matcher(read(packageInfo))
                .results()
                .flatMap(list -> Stream.of(list.group(1).split(", ", -1)))
                .filter(table -> !table.equals("none"))
                .map(table -> Map.entry(table, featureOf(packageInfo)));
    }

    private static List<String> created(String kind) {
        return filesIn(Path.of("db-migrations"), ".sql").stream()
                .flatMap(migration -> CREATED.matcher(read(migration)).results())
                .filter(statement -> statement.group(1).equals(kind))
                .map(statement -> statement.group(2))
                .toList();
    }

    private static String featureOf(Path file) {
        Path folder = SOURCE.relativize(file.getParent());
        int depth = folder.toString().matches("site/(?!admin|pack(?!/course)).*") ? 3 : 2;
        return folder.subpath(0, Math.min(depth, folder.getNameCount())).toString();
    }

    private static String featureOf(String packageName) {
        return featureOf(Path.of("src/main/java", packageName.replace('.', '/'), "package-info.java"));
    }

    private static List<Path> filesIn(Path folder, String ending) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(ending)).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
