package org.lintel.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lintel.importer.Progress;
import org.lintel.markups.Bcf;
import org.lintel.model.Review;
import org.lintel.model.values.InputException;
import org.lintel.reports.Result;
import org.lintel.review.Format;
import org.lintel.review.Output;
import org.lintel.review.Reviews;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description = "Checks a building against an energy code.",
        customSynopsis = "lintel check FILE... --code ID [OPTION...]",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:complies",
            "1:does not comply, even if every failure is waived",
            "2:bad usage, or a file that cannot be read or written",
            "3:nothing fails, but something is undetermined"
        })
final class CheckCommand extends Subcommand {
    @Mixin
    ReviewOptions options;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the result (.json), the markups (.bcf) or the project (.lintel).")
    List<Path> files = new ArrayList<>();

    @Option(names = "--bcf-version", paramLabel = "V", description = "The version of BCF to write: 2.1.")
    String bcfVersion = Bcf.VERSION;

    @Override
    public Integer call() throws InputException {
        if (!Bcf.VERSION.equals(bcfVersion)) {
            throw new InputException("--bcf-version " + bcfVersion + " is not supported; use " + Bcf.VERSION);
        }
        List<Output> outputs = outputs(files, Format.JSON, Format.BCF, Format.PROJECT);
        options.requireNothingLostIn(files);
        Review review = Reviews.open(options.requestWithCode(), Progress.NONE);
        Result result = Reviews.check(review);
        report(review, result, outputs);
        return ExitStatus.of(result.assessment().getVerdict());
    }
}
