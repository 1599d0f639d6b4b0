package org.lintel.ui.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lintel.design.Design;
import org.lintel.model.Assessment;
import org.lintel.model.Building;
import org.lintel.model.ModelFile;
import org.lintel.model.values.InputException;
import org.lintel.reports.Result;
import org.lintel.review.Format;
import org.lintel.review.Output;
import org.lintel.rules.EnergyCode;
import org.lintel.units.UnitSystem;

/**
 * A building as checked under one setup. It never changes.
 *
 * @param units those in which the workbench shows and takes values
 */
public record Outcome(Setup setup, Result result, Marks marks, ElementNames names, UnitSystem units) {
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
        return new Outcome(setup, result, marks, names, other);
    }

    /** @return the number of topics */
    int exportBcf(Path file) throws InputException {
        Output.to(file, List.of(Format.BCF)).write(result);
        return result.markups().size();
    }
}
