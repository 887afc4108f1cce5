package io.quasigrid.platform.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MessageCheckTest {
    @TempDir
    Path root;

    @Test
    void theShippedMessagesHaveNoFault() throws IOException {
        assertThat(MessageCheck.faultsIn(Path.of(""))).isEmpty();
    }

    @Test
    void itFindsEachKindOfFault() throws IOException {
        write("src/main/resources/messages/en/a.properties", """
                a.good=Page {page} of <more>{pages, plural, one {one} other {#}}</more>
                a.missing=Missing
                a.renamed=Hello, {name}
                a.unused=Unused
                a.step=Step {step}
                """);
        write("src/main/resources/messages/de/a.properties", """
                a.good=Seite {page} von <more>{pages}</more>
                a.renamed=Hallo, {Name}
                a.unused=Ungenutzt
                a.step=Schritt {step}
                a.extra=Zu viel
                """);
        write("src/main/java/A.java", """
                Message.of("a.renamed").with("name", Message.of("a.missing"));
                Message.of("a.undefined");
                Message.of(key);
                """);
        write("src/main/resources/templates/a.html", """
                {t:a.good.with('page', f(1, ')')).with('pages', 2).nofollow('more', '/')}
                {t:a.good.with('page', 1)}
                """);
        write("frontend/src/js/a.js", "t('a.step', { step: f({ x, y }) });\nt('a.step', { step, steps });\n");

        assertThat(MessageCheck.faultsIn(root))
                .containsExactlyInAnyOrder(
                        "de/a.properties: a.extra is not in English",
                        "de/a.properties: a.missing is missing",
                        "de/a.properties: a.renamed uses [Name], but English uses [name]",
                        "en/a.properties: a.unused is never used",
                        "src/main/java/A.java:2: a.undefined is not defined",
                        "src/main/java/A.java:3: a key must be written out where it is used",
                        "src/main/resources/templates/a.html:2: a.good is given [page], but takes [more, page, pages]",
                        "frontend/src/js/a.js:2: a.step is given [step, steps], but takes [step]");
    }

    private void write(String name, String text) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        Files.writeString(root.resolve(name), text);
    }
}
