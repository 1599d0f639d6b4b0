package org.lintel.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.model.values.InputException;
import org.lintel.reports.Page;
import org.lintel.review.Reviews;
import picocli.CommandLine;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs a command and turns whatever goes wrong into one message. */
public final class Main {

    private Main() {}

    public static void main(String[] arguments) {
        // No option takes these, and picocli would load them all.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        int status = ExitStatus.ERROR;
        try (PrintWriter out = writer(FileDescriptor.out);
                PrintWriter err = writer(FileDescriptor.err)) {
            // The engine takes longer to start than the arguments take to parse.
            if (LintelCommand.modelCommand(arguments).isPresent()) {
                Reviews.startSpareEngine();
            }
            status = run(out, err, arguments);
            Reviews.endSpareEngine();
        } finally {
            // Left to itself, Java ends with status 1 after an error, and that means "does not comply".
            System.exit(status);
        }
    }

    /** @return the exit status */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            CommandLine commands =
                    literal(LintelCommand.parserFor(arguments)).setOut(out).setErr(err);
            ParseResult parsed = commands.parseArgs(arguments);
            if (parsed.hasSubcommand() && !parsed.matchedArgs().isEmpty() && !parsed.isUsageHelpRequested()) {
                String command = parsed.subcommand().commandSpec().name();
                throw new InputException("the command comes first: lintel " + command + " ...");
            }
            return new CommandLine.RunLast().execute(parsed);
        } catch (InputException | RuntimeException | Error failure) {
            err.println(Page.printable("lintel: " + message(failure)));
            return ExitStatus.ERROR;
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** A file may be called {@code @home.ifc}; and of two {@code --code} options, the later wins. */
    static CommandLine literal(CommandLine commands) {
        return commands.setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
    }

    static String message(Throwable failure) {
        if (failure instanceof UnmatchedArgumentException unmatched && unmatched.isUnknownOption()) {
            String options = unmatched.getCommandLine().getCommandSpec().options().stream()
                    .map(OptionSpec::longestName)
                    .collect(Collectors.joining(", "));
            return "the option " + unmatched.getUnmatched().get(0) + " is not supported; the options here are "
                    + options;
        }
        if (failure instanceof InputException || failure instanceof ParameterException) {
            return failure.getMessage();
        }
        if (failure instanceof ExecutionException && failure.getCause() != null) {
            return message(failure.getCause());
        }
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                return "out of memory; allow more, for example with LINTEL_JAVA_OPTIONS=-Xmx8g";
            }
        }
        return "internal error, so there is no result: " + describe(failure);
    }

    /** Enough for a bug report, in one line. */
    private static String describe(Throwable failure) {
        String place = Stream.of(failure.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("org.lintel."))
                .findFirst()
                .map(frame -> " in " + frame.getFileName() + " line " + frame.getLineNumber())
                .orElse("");
        String detail = failure.getMessage() == null ? "" : " (" + failure.getMessage() + ")";
        return failure.getClass().getSimpleName() + place + detail;
    }

    /** UTF-8 in any locale; only a Windows console has to be written to in its own code page. */
    private static PrintWriter writer(FileDescriptor stream) {
        Console console = System.getProperty("os.name").startsWith("Windows") ? System.console() : null;
        Charset charset = console == null ? StandardCharsets.UTF_8 : console.charset();
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), charset));
    }
}
