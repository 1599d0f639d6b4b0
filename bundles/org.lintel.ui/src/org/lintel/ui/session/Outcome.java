package org.lintel.ui.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.lintel.design.Design;
import org.lintel.inputs.Question;
import org.lintel.inputs.Questionnaire;
import org.lintel.markups.bcf.BcfVersion;
import org.lintel.markups.bcf.BcfWriter;
import org.lintel.model.Assessment;
import org.lintel.model.Building;
import org.lintel.model.Markup;
import org.lintel.model.ModelFile;
import org.lintel.model.values.Entry;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Inputs;
import org.lintel.reports.Result;
import org.lintel.review.Format;
import org.lintel.review.Output;
import org.lintel.rules.EnergyCode;
import org.lintel.units.UnitSystem;

/**
 * A building as checked under one setup. It never changes.
 *
 * @param questions what keeps findings undetermined, the most useful first
 * @param units those in which the workbench shows and takes values
 */
public record Outcome(
        Setup setup, Result result, Marks marks, ElementNames names, List<Question> questions, UnitSystem units) {
    public Design design() {
        return result.design();
    }

    public Building building() {
        return design().building();
    }

    public Assessment assessment() {
        return result.assessment();
    }

    public Optional<EnergyCode> code() {
        return result.code();
    }

    public List<Path> files() {
        return building().getFiles().stream().map(ModelFile::getPath).toList();
    }

    Outcome shownIn(UnitSystem other) {
        return new Outcome(setup, result, marks, names, questions, other);
    }

    /** The open questions and the answers. What is said of one building as a whole must not travel to the next. */
    int exportInputs(Path file) throws InputException {
        List<Entry> answers = setup.inputs().stream()
                .filter(entry -> !Set.of(Inputs.PROBLEM_ACCEPTED.key(), Inputs.ATTESTED.key())
                        .contains(entry.input()))
                .toList();

        Questionnaire table = new Questionnaire(questions, units).with(answers);
        boolean csv =
                String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(".csv");
        Output.to(file, List.of(Format.MISSING_INPUTS_XLSX, Format.MISSING_INPUTS_CSV))
                .write(csv ? table::asCsv : table::asXlsx);
        return questions.size() + answers.size();
    }

    Path exportReport(Path file) throws InputException {
        Output.to(file, List.of(Format.PDF, Format.HTML, Format.XLSX, Format.CSV))
                .write(result);
        return file;
    }

    /** @return the number of topics */
    int exportBcf(Path file, BcfVersion version, List<Markup> markups) throws InputException {
        Output.to(file, List.of(Format.BCF)).write(() -> BcfWriter.archive(building(), markups, version));
        return markups.size();
    }
}
