package io.quasigrid.cli;

import io.quarkus.runtime.annotations.QuarkusMain;
import io.quasigrid.engine.game.ClueException;
import io.quasigrid.engine.game.Game;
import io.quasigrid.engine.game.Games;
import io.quasigrid.engine.text.English;
import io.quasigrid.platform.config.LocaleText;
import io.quasigrid.platform.database.SetupException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** The command line. Only {@code serve} starts Quarkus, so the other commands start quickly. */
@QuarkusMain
public final class Main {
    static final int BAD_INPUT = CommandLine.ExitCode.USAGE;
    private static final String NAME = "quasigrid";
    private static final int CRASH = 70;
    private static final List<Class<?>> COMMANDS = List.of(
            ServeCommand.class,
            SolveCommand.class,
            BenchCommand.class,
            GenerateCommand.class,
            GradeCommand.class,
            QuestionCommand.class,
            SweepCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            RecoverAdminCommand.class);

    public static void main(String... arguments) {
        // Exit code 1 means that a square is impossible, so no crash may end with it.
        int exitCode = CRASH;
        try {
            // No option is a date or a Groovy closure, and picocli would look for their classes.
            System.setProperty("picocli.disable.closures", "true");
            System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
            // Nearly every command prints a message, so another processor reads them while picocli reads the options.
            new Thread(() -> English.has(""), "load-messages").start();
            exitCode = commandLine(arguments).execute(arguments);
        } catch (Error crash) {
            System.err.println("Quasigrid failed: " + crash);
        }
        System.exit(exitCode);
    }

    /** If the arguments begin with a command, the parser gets only that one, because reading all their options is slow. */
    static CommandLine commandLine(String... arguments) {
        List<Class<?>> named = COMMANDS.stream()
                .filter(type -> arguments.length > 0
                        && type.getAnnotation(Command.class).name().equals(arguments[0]))
                .toList();
        CommandLine parser = new CommandLine(
                named.isEmpty() ? new Root() : CommandSpec.create().name(NAME));
        (named.isEmpty() ? COMMANDS : named).forEach(parser::addSubcommand);
        return parser.registerConverter(Path.class, Main::path)
                .registerConverter(Game.class, Main::game)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((mistake, given) -> {
                    CommandLine command = mistake.getCommandLine();
                    command.getErr().println(mistake.getMessage());
                    CommandLine.UnmatchedArgumentException.printSuggestions(mistake, command.getErr());
                    command.getErr().println("Add --help to see the options.");
                    return BAD_INPUT;
                })
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (failure instanceof SetupException) {
                        command.getErr().println(failure.getMessage());
                        return BAD_INPUT;
                    }
                    failure.printStackTrace(command.getErr());
                    return CRASH;
                });
    }

    private static Game game(String name) {
        try {
            return Games.named(name.toLowerCase(Locale.ROOT));
        } catch (ClueException unknown) {
            throw new CommandLine.TypeConversionException(unknown.getMessage());
        }
    }

    private static Path path(String name) {
        if (LocaleText.isGarbled(name)) {
            throw new CommandLine.TypeConversionException("The name" + LocaleText.ADVICE);
        }
        return Path.of(name);
    }

    /** A class of its own, because reading Main's annotations would search every jar for that of Quarkus. */
    @Command(
            name = NAME,
            description = "Daily Latin-square puzzles. With no command, runs the site.",
            mixinStandardHelpOptions = true,
            versionProvider = ReleaseVersion.class)
    private static final class Root implements Callable<Integer> {
        @Override
        public Integer call() {
            return new ServeCommand().call();
        }
    }
}
