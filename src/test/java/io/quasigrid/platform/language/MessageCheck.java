package io.quasigrid.platform.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ibm.icu.text.MessagePattern;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Checks the message files against each other, and against the Java, templates and scripts that use them. It is one
 * file that needs only ICU, so that src/test/check-messages can run it without a build.
 */
public final class MessageCheck {
    private static final String MESSAGES = "src/main/resources/messages";
    private static final Pattern TAG = Pattern.compile("<(/?)(\\w+)>");
    private static final Set<String> NOT_LINKS = Set.of("strong", "em", "code", "kbd", "bdi", "spoken");
    private static final Pattern PLURAL_CASE = Pattern.compile("zero|one|two|few|many|other|=\\d+");

    /** The key is group 1. Group 2 is a plus where the code completes the key. */
    private static final Pattern IN_JAVA = Pattern.compile("Message\\s*\\.of\\(\\s*(?:\"([^\"]*)\"\\s*(\\+)?)?");

    private static final Pattern IN_TEMPLATE =
            Pattern.compile("(?<=[{(=\\s,])t:(\\w+(?:\\.(?!with\\(|nofollow\\()\\w+)*)");
    private static final Pattern IN_SCRIPT =
            Pattern.compile("(?<![\\w.$])(?<!function )t\\(\\s*(?:'([\\w.-]+)'\\s*(?=[,)]))?");
    private static final Pattern CHAINED_ARGUMENT =
            Pattern.compile("\\s*\\.(?:with|nofollow)(\\()\\s*[\"'](\\w+)[\"']");
    private static final Pattern COMMENT_LINE = Pattern.compile("(?m)^[ \\t]*(//|/\\*|\\* ).*");

    private final Path root;
    private final List<String> faults = new ArrayList<>();
    private final Map<String, Shape> english = new TreeMap<>();
    private final Set<String> used = new HashSet<>();

    /**
     * @param arguments all that a caller must give, links included
     * @param needed those that a translation must use: all but the counts that only choose a plural
     * @param cases each select's argument and case, such as "part=solutions"
     */
    private record Shape(
            String file,
            Set<String> arguments,
            Set<String> needed,
            Set<String> cases,
            Set<String> plurals,
            Set<String> tags) {}

    private MessageCheck(Path root) {
        this.root = root;
    }

    public static void main(String[] args) throws IOException {
        List<String> faults = faultsIn(Path.of(""));
        faults.forEach(System.out::println);
        System.out.println("Faults in the messages: " + faults.size());
        System.exit(faults.isEmpty() ? 0 : 1);
    }

    static List<String> faultsIn(Path root) throws IOException {
        MessageCheck check = new MessageCheck(root);
        check.english.putAll(check.read("en"));
        try (Stream<Path> folders = Files.list(root.resolve(MESSAGES))) {
            for (String tag : folders.map(folder -> folder.getFileName().toString())
                    .sorted()
                    .toList()) {
                if (!tag.equals("en")) {
                    check.compare(tag);
                }
            }
        }
        check.scan("src/main/java", ".java", IN_JAVA);
        check.scan("src/main/resources/templates", "", IN_TEMPLATE);
        check.scan("frontend/src/js", ".js", IN_SCRIPT);
        check.english.forEach(
                (key, shape) -> check.require(check.used.contains(key), "en/" + shape.file(), key + " is never used"));
        return check.faults;
    }

    private Map<String, Shape> read(String tag) throws IOException {
        Map<String, Shape> shapes = new TreeMap<>();
        for (Path file : filesIn(MESSAGES + "/" + tag, ".properties")) {
            String name = root.resolve(MESSAGES).resolve(tag).relativize(file).toString();
            String where = tag + "/" + name;
            Properties lines = new Properties() {
                @Override
                public synchronized Object put(Object key, Object pattern) {
                    Shape shape = shapeOf(name, pattern.toString(), where + ": " + key);
                    require(shapes.put(key.toString(), shape) == null, where, key + " is defined twice");
                    return null;
                }
            };
            lines.load(new StringReader(Files.readString(file, UTF_8)));
        }
        return shapes;
    }

    private Shape shapeOf(String file, String source, String where) {
        Shape shape =
                new Shape(file, new TreeSet<>(), new TreeSet<>(), new TreeSet<>(), new TreeSet<>(), new TreeSet<>());
        require(!source.isBlank(), where, "it is empty");
        try {
            readArguments(new MessagePattern(source), shape, where);
        } catch (IllegalArgumentException malformed) {
            require(false, where, malformed.getMessage());
        }
        List<String> open = new ArrayList<>();
        for (Matcher tag = TAG.matcher(source); tag.find(); ) {
            String name = tag.group(2);
            if (tag.group(1).isEmpty()) {
                open.add(name);
            } else {
                require(
                        !open.isEmpty() && open.remove(open.size() - 1).equals(name),
                        where,
                        "</" + name + "> closes no tag");
            }
            shape.tags().add(name);
            require(
                    !Set.of("a", "span").contains(name),
                    where,
                    "a link is named after its argument, not <" + name + ">");
            if (!NOT_LINKS.contains(name)) {
                shape.arguments().add(name);
                shape.needed().add(name);
            }
        }
        require(open.isEmpty(), where, open + " is never closed");
        require(!TAG.matcher(source).replaceAll("").contains("<"), where, "a < must begin a tag with no attributes");
        return shape;
    }

    private void readArguments(MessagePattern pattern, Shape shape, String where) {
        List<String> enclosing = new ArrayList<>();
        for (int index = 0; index < pattern.countParts(); index++) {
            MessagePattern.Part part = pattern.getPart(index);
            String name = enclosing.isEmpty() ? "" : enclosing.get(enclosing.size() - 1);
            switch (part.getType()) {
                case ARG_START -> {
                    String argument = pattern.getSubstring(pattern.getPart(index + 1));
                    enclosing.add(argument);
                    shape.arguments().add(argument);
                    require(
                            pattern.getPatternString().startsWith("{" + argument, part.getIndex()),
                            where,
                            "a space follows the brace of " + argument);
                    switch (part.getArgType()) {
                        case NONE, SELECT -> shape.needed().add(argument);
                        case PLURAL -> {
                            shape.plurals().add(argument);
                            require(pattern.getPluralOffset(index + 2) == 0, where, "a plural cannot have an offset");
                        }
                        default -> require(false, where, argument + " can only be plain, a plural or a select");
                    }
                }
                case ARG_LIMIT -> enclosing.remove(enclosing.size() - 1);
                case REPLACE_NUMBER -> shape.needed().add(name);
                case ARG_SELECTOR -> {
                    String label = pattern.getSubstring(part);
                    if (shape.plurals().contains(name)) {
                        require(PLURAL_CASE.matcher(label).matches(), where, label + " is not a plural case");
                    } else {
                        shape.cases().add(name + "=" + label);
                    }
                }
                case ARG_NUMBER -> require(false, where, "an argument needs a name, not a number");
                case SKIP_SYNTAX ->
                    require(false, where, "a straight apostrophe hides a brace or another apostrophe; use ’");
                default -> {}
            }
        }
    }

    private void compare(String tag) throws IOException {
        Locale locale = Locale.forLanguageTag(tag);
        require(locale.toLanguageTag().equals(tag), tag, "a folder's name must be a language tag, such as fr or pt-BR");
        Map<String, Shape> own = read(tag);
        own.forEach((key, shape) ->
                require(english.containsKey(key), tag + "/" + shape.file(), key + " is not in English"));
        english.forEach((key, source) -> {
            String where = tag + "/" + source.file();
            Shape shape = own.get(key);
            require(shape != null, where, key + " is missing");
            if (shape != null) {
                require(
                        source.arguments().containsAll(shape.arguments())
                                && shape.needed().containsAll(source.needed()),
                        where,
                        key + " uses " + shape.needed() + ", but English uses " + source.needed());
                require(
                        shape.cases().equals(source.cases()),
                        where,
                        key + " selects " + shape.cases() + ", but English selects " + source.cases());
                require(
                        shape.tags().equals(source.tags()),
                        where,
                        key + " has the tags " + shape.tags() + ", but English has " + source.tags());
            }
        });
    }

    private void scan(String folder, String suffix, Pattern use) throws IOException {
        boolean script = use.equals(IN_SCRIPT);
        boolean java = use.equals(IN_JAVA);
        for (Path file : filesIn(folder, suffix)) {
            String text = COMMENT_LINE.matcher(Files.readString(file, UTF_8)).replaceAll("");
            for (Matcher found = use.matcher(text); found.find(); ) {
                String where = root.relativize(file) + ":"
                        + text.substring(0, found.start() + 1).lines().count();
                String key = found.group(1);
                if (key == null) {
                    require(false, where, "a key must be written out where it is used");
                } else if (java && found.group(2) != null) {
                    List<String> family = english.keySet().stream()
                            .filter(known -> known.startsWith(key))
                            .toList();
                    require(key.endsWith(".") && !family.isEmpty(), where, key + " begins no key");
                    used.addAll(family);
                } else if (!(script && key.equals("language.locale"))) {
                    int after = found.end() + (java ? 1 : 0);
                    checkUse(key, script ? properties(text, after) : chained(text, after), where, file);
                }
            }
        }
    }

    private void checkUse(String key, Set<String> given, String where, Path file) {
        used.add(key);
        Shape shape = english.get(key);
        require(shape != null, where, key + " is not defined");
        if (shape != null) {
            require(
                    given.equals(shape.arguments()),
                    where,
                    key + " is given " + given + ", but takes " + shape.arguments());
            require(
                    shape.tags().isEmpty() || !file.toString().endsWith(".js"),
                    where,
                    key + " has tags, which a script cannot show");
            require(
                    shape.file().equals("engine.properties")
                            || !file.startsWith(root.resolve("src/main/java/io/quasigrid/engine")),
                    where,
                    key + " must be in engine.properties");
        }
    }

    /** The names in {@code .with("a", ...).with("b", ...)}. */
    private static Set<String> chained(String text, int from) {
        Set<String> names = new TreeSet<>();
        Matcher call = CHAINED_ARGUMENT.matcher(text).region(from, text.length());
        while (call.lookingAt()) {
            names.add(call.group(2));
            call.region(endOfItem(text, call.end(1), ")") + 1, text.length());
        }
        return names;
    }

    /** The names in the object literal that follows a key. */
    private static Set<String> properties(String text, int from) {
        Set<String> names = new TreeSet<>();
        Matcher property = Pattern.compile(",\\s*\\{\\s*(\\w+)").matcher(text).region(from, text.length());
        while (property.lookingAt()) {
            names.add(property.group(1));
            int end = endOfItem(text, property.end(), ",}");
            property = Pattern.compile(",\\s*(\\w+)").matcher(text).region(end, text.length());
        }
        return names;
    }

    /** The first of the {@code enders} that is outside all brackets and quotes. */
    private static int endOfItem(String text, int from, String enders) {
        int at = from;
        while (at < text.length() - 1 && enders.indexOf(text.charAt(at)) < 0) {
            char next = text.charAt(at);
            int bracket = "([{".indexOf(next);
            if (bracket >= 0) {
                at = endOfItem(text, at + 1, String.valueOf(")]}".charAt(bracket)));
            } else if ("\"'`".indexOf(next) >= 0) {
                at = Math.max(at, text.indexOf(next, at + 1));
            }
            at++;
        }
        return Math.min(at, text.length() - 1);
    }

    private List<Path> filesIn(String folder, String suffix) throws IOException {
        try (Stream<Path> paths = Files.walk(root.resolve(folder))) {
            return paths.filter(Files::isRegularFile)
                    .filter(path -> path.toString().endsWith(suffix))
                    .sorted()
                    .toList();
        }
    }

    private void require(boolean holds, String where, String otherwise) {
        if (!holds) {
            faults.add(where + ": " + otherwise);
        }
    }
}
