package org.lintel.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lintel.model.values.Entry;
import org.lintel.model.values.InputException;
import org.lintel.review.Request;
import org.lintel.rules.Codes;
import org.lintel.rules.EnergyCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that say what to review. */
final class ReviewOptions {
    @Parameters(paramLabel = "FILE", description = "The .ifc or .ifczip models of one building.")
    List<Path> models = new ArrayList<>();

    @Option(names = "--code", paramLabel = "ID", description = "The energy code; 'lintel codes' lists them.")
    String code;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "A project setting, such as climate-zone=12; 'lintel codes ID' lists them.")
    List<String> settings = new ArrayList<>();

    @Option(
            names = "--inputs",
            paramLabel = "FILE",
            description = "A .csv or .xlsx file of what the model lacks. Later files win.")
    List<Path> inputs = new ArrayList<>();

    @Option(names = "--no-cache", description = "Import the models afresh, as Lintel always does at present.")
    boolean noCache;

    Request request() throws InputException {
        List<Entry> entries = new ArrayList<>();
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            if (parts.length < 2 || parts[1].isBlank()) {
                throw new InputException("--set " + setting + ": write KEY=VALUE, such as climate-zone=12");
            }
            entries.add(Entry.setting(parts[0].strip(), parts[1].strip(), "--set " + parts[0].strip()));
        }
        return new Request(models, code, inputs, entries);
    }

    Request requestWithModels() throws InputException {
        if (models.isEmpty()) {
            throw new InputException("no model was given; name an .ifc or .ifczip file");
        }
        return request();
    }

    Request requestWithCode() throws InputException {
        Request request = requestWithModels();
        if (code == null) {
            String ids = Codes.all().stream().map(EnergyCode::id).collect(Collectors.joining(", "));
            throw new InputException("--code is missing; the codes are " + ids);
        }
        return request;
    }
}
