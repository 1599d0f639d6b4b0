package org.lintel.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.lintel.model.values.InputException;
import org.lintel.review.Reviews;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** With no command the workbench opens. Its arguments are tried here first, so that a mistake is told on the terminal. */
@Command(
        name = "lintel",
        description = "Checks IFC building models against energy codes. With no command, opens the workbench.",
        customSynopsis = {"lintel [FILE...] [OPTION...]", "       lintel COMMAND [ARGUMENT...]"},
        versionProvider = Version.class)
final class LintelCommand implements Callable<Integer> {
    private static final List<Class<?>> ALL = List.of(
            CheckCommand.class, TakeoffCommand.class, InputsCommand.class, CodesCommand.class, HelpCommand.class);

    @Mixin
    ReviewOptions options;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    /** With only the command that these arguments name, if they do, since each takes picocli 10 ms to read. */
    static CommandLine parserFor(String... arguments) {
        CommandLine parser = new CommandLine(new LintelCommand());
        Optional<Class<?>> named = modelCommand(arguments);
        named.<List<Class<?>>>map(List::of).orElse(ALL).forEach(parser::addSubcommand);
        return parser;
    }

    /** The command that the arguments start with, if it is one that reads a model. */
    static Optional<Class<?>> modelCommand(String... arguments) {
        return Optional.ofNullable(
                switch (arguments.length == 0 ? "" : arguments[0]) {
                    case "check" -> CheckCommand.class;
                    case "takeoff" -> TakeoffCommand.class;
                    case "inputs" -> InputsCommand.class;
                    default -> null;
                });
    }

    @Override
    public Integer call() throws InputException {
        for (Path word : options.models) {
            if (Files.notExists(word) && word.toString().matches("[\\w-]+")) {
                throw new InputException(
                        word + ": no such file or command; the commands are check, takeoff, inputs and codes");
            }
        }
        if (options.since != null) {
            throw new InputException("--since is for 'lintel check'; in the workbench, open " + options.since
                    + " and choose File > Replace Model");
        }
        Reviews.prepare(options.request());
        if ("Linux".equals(System.getProperty("os.name"))
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY").map(System::getenv).allMatch(LintelCommand::isUnset)) {
            throw new InputException("the workbench needs a display, and there is none; 'lintel check' works without");
        }
        return ExitStatus.OPEN_WORKBENCH;
    }

    private static boolean isUnset(String variable) {
        return variable == null || variable.isEmpty();
    }
}
