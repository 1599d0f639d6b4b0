package org.lintel.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lintel.model.Review;
import org.lintel.model.values.InputException;
import org.lintel.review.Format;
import org.lintel.review.Output;
import org.lintel.review.Reviews;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "takeoff",
        description = "Measures a building's rooms and envelope, and applies no rules.",
        customSynopsis = "lintel takeoff FILE... [OPTION...]")
final class TakeoffCommand extends Subcommand {
    @Mixin
    ReviewOptions options;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the take-off (.json, .pdf, .html, .xlsx, .csv) or the project (.lintel).")
    List<Path> files = new ArrayList<>();

    @Override
    public Integer call() throws InputException {
        List<Output> outputs =
                outputs(files, Format.JSON, Format.PDF, Format.HTML, Format.XLSX, Format.CSV, Format.PROJECT);
        options.requireNothingLostIn(files);
        Review review = open(options, options.requestWithModels(), outputs);
        report(
                review,
                Reviews.check(review.getBuilding(), null, review.getEntries(), List.of(), review.getMarkups(), null),
                outputs);
        return ExitStatus.DONE;
    }
}
