package org.lintel.cli;

import java.nio.file.Path;
import java.util.List;
import org.lintel.model.values.InputException;
import org.lintel.review.Replies;
import org.lintel.review.Request;
import org.lintel.review.Reviews;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Reads {@code [FILE...] --code ID --set KEY=VALUE --inputs FILE --markups FILE} for the workbench. */
public final class WorkbenchArguments {
    private WorkbenchArguments() {}

    /** Also applies {@code --no-cache}, which holds for as long as the workbench is open. */
    public static Request parse(String... arguments) throws InputException {
        ReviewOptions options = options(arguments);
        Reviews.useCache(!options.noCache);
        return options.request();
    }

    /** The BCF files to import. One that cannot be read is refused now, before a window opens. */
    public static List<Path> markups(String... arguments) throws InputException {
        ReviewOptions options = options(arguments);
        if (options.models.isEmpty() && !options.markups.isEmpty()) {
            throw new InputException("--markups needs a model or a project to read them into");
        }
        Replies.read(options.markups);
        return options.markups;
    }

    private static ReviewOptions options(String... arguments) throws InputException {
        ReviewOptions options = new ReviewOptions();
        try {
            Main.literal(new CommandLine(options)).parseArgs(arguments);
        } catch (ParameterException refusal) {
            throw new InputException(refusal.getMessage(), refusal);
        }
        return options;
    }
}
