package org.lintel.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lintel.model.values.InputException;
import org.lintel.reports.CodeListing;
import org.lintel.review.Format;
import org.lintel.review.Output;
import org.lintel.rules.Codes;
import org.lintel.rules.EnergyCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "codes",
        description = "Lists the codes, or the rules, settings and inputs of one.",
        customSynopsis = "lintel codes [ID] [--out FILE]")
final class CodesCommand extends Subcommand {
    @Parameters(paramLabel = "ID", arity = "0..1", description = "The code to describe.")
    String id;

    @Option(names = "--out", paramLabel = "FILE", description = "Write the list (.json).")
    List<Path> files = new ArrayList<>();

    @Override
    public Integer call() throws InputException {
        List<Output> outputs = outputs(files, Format.JSON);
        EnergyCode code = id == null ? null : Codes.get(id);
        for (Output output : outputs) {
            output.write(() -> code == null ? CodeListing.json(Codes.all()) : CodeListing.json(code));
        }
        print(code == null ? CodeListing.text(Codes.all()) : CodeListing.text(code));
        outputs.forEach(this::announce);
        return ExitStatus.DONE;
    }
}
