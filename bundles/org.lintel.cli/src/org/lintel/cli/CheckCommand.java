package org.lintel.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lintel.markups.bcf.BcfVersion;
import org.lintel.model.Review;
import org.lintel.model.values.InputException;
import org.lintel.reports.AdviceSummary;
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
            description = "Write the result (.json), the markups (.bcf), a report (.pdf, .html),"
                    + " the findings and take-off (.xlsx, .csv) or the project (.lintel).")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--bcf-version",
            paramLabel = "V",
            description = "The version of BCF to write: 2.1 (default) or 3.0.")
    String bcfVersion = BcfVersion.V2_1.number();

    @Option(names = "--suggest", description = "Also print changes that would make a failing system pass.")
    boolean suggest;

    @Override
    public Integer call() throws InputException {
        BcfVersion version = BcfVersion.of(bcfVersion)
                .orElseThrow(
                        () -> new InputException("--bcf-version " + bcfVersion + " is not supported; use 2.1 or 3.0"));
        List<Output> outputs = outputs(
                files,
                Format.JSON,
                Format.of(version),
                Format.PDF,
                Format.HTML,
                Format.XLSX,
                Format.CSV,
                Format.PROJECT);
        options.requireNothingLostIn(files);
        Review review = open(options, options.requestWithCode(), outputs);
        Result result = Reviews.check(review);
        report(review, result, outputs);
        if (suggest) {
            print(System.lineSeparator() + AdviceSummary.of(result));
        }
        return ExitStatus.of(result.assessment().getVerdict());
    }
}
