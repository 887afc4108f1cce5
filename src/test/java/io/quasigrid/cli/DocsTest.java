package io.quasigrid.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/** Checks that what the README and the docs point to exists, and that the users' manual stays short. */
class DocsTest {
    private static final String CODE_BLOCK = "(?s)```.*?```";
    private static final List<String> SOURCES = List.of(
            "src",
            "bench",
            "db-migrations",
            "docker",
            "frontend/src",
            "frontend/test",
            "frontend/tools",
            "run",
            "test");

    @Test
    void relativeLinksLeadToAFileAndAHeading() throws IOException {
        List<String> links = new ArrayList<>();
        List<String> broken = new ArrayList<>();
        for (Path page : pages()) {
            for (String link : matches("\\]\\((?!https?:)([^)]+)\\)", prose(page))) {
                links.add(link);
                String[] fileAndAnchor = link.split("#", 2);
                Path target = fileAndAnchor[0].isEmpty() ? page : page.resolveSibling(fileAndAnchor[0]);
                if (!Files.exists(target)
                        || (fileAndAnchor.length == 2 && !anchors(target).contains(fileAndAnchor[1]))) {
                    broken.add(page + ": " + link);
                }
            }
        }
        assertThat(links).isNotEmpty();
        assertThat(broken).isEmpty();
    }

    @Test
    void pagesThatTheSourceNamesExist() throws IOException {
        List<String> named = new ArrayList<>();
        for (String source : SOURCES) {
            for (Path file : filesIn(source, Integer.MAX_VALUE)) {
                // Every byte is a character in this encoding, so binary files can be read too.
                named.addAll(matches("(docs/[\\w/-]+\\.md)", Files.readString(file, ISO_8859_1)));
            }
        }
        assertThat(named)
                .isNotEmpty()
                .allSatisfy(page -> assertThat(Path.of(page)).exists());
    }

    @Test
    void repositoryPathsInCodeExist() throws IOException {
        List<String> paths = new ArrayList<>();
        for (String code : code()) {
            paths.addAll(matches("(?<![\\w/.-])((?:src|bench|frontend|docs|docker|db-migrations)/[\\w/.-]*)", code));
        }
        // The recipes for a new language and a new release tell the reader to make these folders.
        paths.removeAll(List.of("src/main/resources/messages/fr", "src/test/resources/releases/VERSION"));
        assertThat(paths)
                .isNotEmpty()
                .allSatisfy(path -> assertThat(Path.of(path)).exists());
    }

    @Test
    void runCommandsParse() throws IOException {
        List<String> commands = new ArrayList<>();
        for (String code : code()) {
            commands.addAll(matches("\\./run +([^|#>&\\n]*)", code.replace("\\\n", " ")));
        }
        // The script handles "dev" itself, and with no arguments there is nothing to parse.
        commands.removeIf(command -> command.isBlank() || command.strip().equals("dev"));
        assertThat(commands).isNotEmpty();
        CommandLine parser = Main.commandLine();
        SoftAssertions.assertSoftly(softly -> commands.forEach(command -> softly.assertThatCode(
                        () -> parser.parseArgs(words(command).toArray(String[]::new)))
                .as(command)
                .doesNotThrowAnyException()));
    }

    @Test
    void theUsersPagesHoldAtMost12000Words() throws IOException {
        int words = 0;
        for (Path page : pagesIn(1)) {
            words += words(Files.readString(page)).size();
        }
        assertThat(words).isBetween(1, 12_000);
    }

    /** Returns every code block and every span in backticks. */
    private static List<String> code() throws IOException {
        List<String> code = new ArrayList<>();
        for (Path page : pages()) {
            code.addAll(matches("(" + CODE_BLOCK + ")", Files.readString(page)));
            code.addAll(matches("`([^`]+)`", prose(page)));
        }
        return code;
    }

    /** Returns the anchors that GitHub gives to a page's headings. */
    private static List<String> anchors(Path page) throws IOException {
        return matches("(?m)^#+ (.*)", prose(page)).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static String prose(Path page) throws IOException {
        return Files.readString(page).replaceAll(CODE_BLOCK, "");
    }

    private static List<Path> pages() throws IOException {
        return Stream.concat(Stream.of(Path.of("README.md")), pagesIn(Integer.MAX_VALUE).stream())
                .toList();
    }

    private static List<Path> pagesIn(int depth) throws IOException {
        return filesIn("docs", depth).stream()
                .filter(file -> file.toString().endsWith(".md"))
                .toList();
    }

    private static List<Path> filesIn(String folder, int depth) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(folder), depth)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    private static List<String> words(String text) {
        return matches("(\\S+)", text);
    }

    private static List<String> matches(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
