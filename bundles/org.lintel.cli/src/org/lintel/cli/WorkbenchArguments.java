package org.lintel.cli;

import org.lintel.model.values.InputException;
import org.lintel.review.Request;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Reads {@code [FILE...] --code ID --set KEY=VALUE --inputs FILE} for the workbench. */
public final class WorkbenchArguments {
    private WorkbenchArguments() {}

    public static Request parse(String... arguments) throws InputException {
        ReviewOptions options = new ReviewOptions();
        try {
            Main.literal(new CommandLine(options)).parseArgs(arguments);
        } catch (ParameterException refusal) {
            throw new InputException(refusal.getMessage(), refusal);
        }
        return options.request();
    }
}
