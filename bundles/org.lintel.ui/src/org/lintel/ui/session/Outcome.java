package org.lintel.ui.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.importer.Progress;
import org.lintel.model.Assessment;
import org.lintel.model.Building;
import org.lintel.model.ModelFile;
import org.lintel.model.Review;
import org.lintel.model.values.InputException;
import org.lintel.reports.Result;
import org.lintel.review.Format;
import org.lintel.review.Output;
import org.lintel.review.Request;
import org.lintel.review.Reviews;
import org.lintel.rules.EnergyCode;
import org.lintel.units.UnitSystem;

/** A building as checked under one setup. It never changes; the methods that make the next one are for jobs. */
public record Outcome(Setup setup, Result result, Marks marks, ElementNames names) {
    static Outcome open(List<Path> files, Setup setup, Progress progress) throws InputException {
        Review review = Reviews.open(new Request(files, setup.codeId(), List.of(), setup.entries()), progress);
        return check(review.getBuilding(), setup);
    }

    private static Outcome check(Building building, Setup setup) throws InputException {
        Result result = Reviews.check(building, setup.codeId(), setup.entries());
        Marks marks = new Marks(result.assessment());
        return new Outcome(setup, result, marks, new ElementNames(building, marks));
    }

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

    public UnitSystem units() {
        return code().map(EnergyCode::units).orElse(UnitSystem.SI);
    }

    public List<Path> files() {
        return building().getFiles().stream().map(ModelFile::getPath).toList();
    }

    Outcome with(Setup changed) throws InputException {
        return check(building(), changed);
    }

    Outcome withInputs(Path file) throws InputException {
        return with(setup.loading(file, Reviews.readInputs(file, setup.codeId())));
    }

    Outcome withModels(List<Path> more, Progress progress) throws InputException {
        List<Path> all = Stream.concat(files().stream(), more.stream())
                .map(file -> file.toAbsolutePath().normalize())
                .distinct()
                .toList();
        return open(all, setup, progress);
    }

    /** @return the number of topics */
    int exportBcf(Path file) throws InputException {
        Output.to(file, List.of(Format.BCF)).write(result);
        return result.markups().size();
    }
}
