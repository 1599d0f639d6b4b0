package org.lintel.cli;

import java.nio.file.Path;
import java.util.List;
import org.lintel.inputs.Question;
import org.lintel.inputs.Questions;
import org.lintel.model.values.InputException;
import org.lintel.reports.Result;
import org.lintel.review.Format;
import org.lintel.review.Output;
import org.lintel.review.Reviews;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "inputs",
        description = "Writes the inputs that a check still lacks, to fill in and pass back.",
        customSynopsis = "lintel inputs FILE... --code ID --out FILE [OPTION...]")
final class InputsCommand extends Subcommand {
    @Mixin
    ReviewOptions options;

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "The .csv or .xlsx file to write.")
    List<Path> files;

    @Override
    public Integer call() throws InputException {
        List<Output> outputs = outputs(files, Format.MISSING_INPUTS_CSV, Format.MISSING_INPUTS_XLSX);
        Result result = Reviews.check(open(options, options.requestWithCode(), outputs));
        for (Output output : outputs) {
            output.write(result);
        }
        outputs.forEach(this::announce);
        print(advice(Questions.open(result.design(), result.assessment())));
        return ExitStatus.DONE;
    }

    private static String advice(List<Question> questions) {
        if (questions.isEmpty()) {
            return "No input is missing.\n";
        }
        return questions.size() + (questions.size() == 1 ? " input is" : " inputs are")
                + " missing. Fill in the value column, in the unit beside it, and pass the file back with --inputs.\n";
    }
}
