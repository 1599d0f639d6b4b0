package org.lintel.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.lintel.model.Review;
import org.lintel.model.values.InputException;
import org.lintel.reports.Page;
import org.lintel.reports.Result;
import org.lintel.reports.Summary;
import org.lintel.review.Format;
import org.lintel.review.Output;
import org.lintel.review.Request;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the commands share. Each returns its exit status. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    static List<Output> outputs(List<Path> files, Format... offered) throws InputException {
        List<Output> outputs = new ArrayList<>();
        for (Path file : files) {
            outputs.add(Output.to(file, List.of(offered)));
        }
        return outputs;
    }

    @SuppressWarnings("resource") // The writer belongs to the caller.
    Review open(ReviewOptions options, Request request, List<Output> outputs) throws InputException {
        return options.open(
                request,
                outputs.stream().anyMatch(Output::showsHashes),
                spec.commandLine().getErr());
    }

    /** The files come first, so that a run that ends in an error has printed no verdict. */
    void report(Review review, Result result, List<Output> outputs) throws InputException {
        String summary = Summary.of(result);
        for (Output output : outputs) {
            output.write(review, result);
        }
        print(summary + (outputs.isEmpty() ? "" : "\n"));
        outputs.forEach(this::announce);
    }

    void announce(Output output) {
        print(Page.printable("Wrote " + output.file()) + "\n");
    }

    @SuppressWarnings("resource") // The writer belongs to the caller.
    void print(String text) {
        spec.commandLine().getOut().print(text);
    }
}
