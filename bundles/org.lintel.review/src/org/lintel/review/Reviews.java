package org.lintel.review;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lintel.design.Answers;
import org.lintel.design.Catalogue;
import org.lintel.design.Design;
import org.lintel.importer.Importer;
import org.lintel.importer.Progress;
import org.lintel.importer.Rehearsal;
import org.lintel.inputs.InputsFile;
import org.lintel.markups.Markups;
import org.lintel.model.Assessment;
import org.lintel.model.Building;
import org.lintel.model.Markup;
import org.lintel.model.Measure;
import org.lintel.model.ModelFactory;
import org.lintel.model.Review;
import org.lintel.model.Waiver;
import org.lintel.model.revision.Baseline;
import org.lintel.model.values.Entry;
import org.lintel.model.values.Input;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Settings;
import org.lintel.project.ProjectFile;
import org.lintel.reports.Result;
import org.lintel.reports.Summary;
import org.lintel.review.cache.ImportCache;
import org.lintel.revisions.Comparison;
import org.lintel.revisions.Topics;
import org.lintel.rules.Checker;
import org.lintel.rules.Codes;
import org.lintel.rules.EnergyCode;
import org.lintel.rules.Waivers;

/** Opens and checks reviews. A code is given by its id, and null stands for none. */
public final class Reviews {
    private static volatile boolean caching = true;

    private Reviews() {}

    /** Whether this process reads and writes the user's import cache, as it does unless told otherwise. */
    public static void useCache(boolean use) {
        caching = use;
    }

    /** Starts an engine for the next model, and returns at once. The caller must {@link #endSpareEngine end} it. */
    public static void startSpareEngine() {
        Importer.startSpareEngine();
    }

    /** Does nothing if a model has taken it. */
    public static void endSpareEngine() {
        Importer.endSpareEngine();
    }

    /**
     * A review with its code and entries, and no building yet. It is quick, and refuses all that it can, except that a
     * project's models are not looked for.
     */
    public static Review prepare(Request request) throws InputException {
        Optional<Path> project = Projects.among(request.models());
        if (project.isPresent()) {
            return Projects.prepare(ProjectFile.read(project.get()), request);
        }
        Review review = ModelFactory.eINSTANCE.createReview();
        review.setCode(
                request.code() == null ? null : Codes.load(request.code()).reference());
        review.getEntries().addAll(entries(request, review.getCode()));
        requireExisting(request.models());
        return review;
    }

    static void requireExisting(List<Path> models) throws InputException {
        for (Path model : models) {
            if (Files.notExists(model)) {
                throw new InputException(model + ": no such file");
            }
        }
    }

    /** @throws java.util.concurrent.CancellationException soon after the progress is cancelled */
    public static Review open(Request request, Progress progress) throws InputException {
        return open(request, true, progress);
    }

    /** @param hashed false if nothing will ask for the SHA-256 of the models, which may then be missing */
    public static Review open(Request request, boolean hashed, Progress progress) throws InputException {
        Optional<Path> project = Projects.among(request.models());
        if (project.isPresent()) {
            return Projects.open(ProjectFile.read(project.get()), request, progress);
        }
        try (Loading loading = new Loading(request.models(), Reviews::cache, hashed, progress)) {
            Review review = prepare(request);
            review.setBuilding(loading.building(
                    (mockUp, over) -> Summary.of(check(mockUp, review.getCode(), review.getEntries()))));
            return review;
        }
    }

    private static Optional<ImportCache> cache() {
        return caching ? ImportCache.standard() : Optional.empty();
    }

    /** The rows of a request's inputs files, then its settings. */
    static List<Entry> entries(Request request, String code) throws InputException {
        List<Entry> entries = new ArrayList<>();
        for (Path file : request.inputs()) {
            entries.addAll(readInputs(file, code));
        }
        entries.addAll(request.settings());
        validate(code, entries);
        return entries;
    }

    /**
     * Imports and measures the models of one building.
     *
     * @throws java.util.concurrent.CancellationException soon after the progress is cancelled
     */
    public static Building read(List<Path> models, Progress progress) throws InputException {
        return read(models, cache(), progress);
    }

    /** The same with a cache of the caller's choice. */
    public static Building read(List<Path> models, Optional<ImportCache> cache, Progress progress)
            throws InputException {
        try (Loading loading = new Loading(models, () -> cache, true, progress)) {
            return loading.building(Rehearsal.Steps.NONE);
        }
    }

    public static List<Entry> readInputs(Path file, String code) throws InputException {
        return InputsFile.read(file, catalogue(code));
    }

    /** @throws InputException for the first entry that this code cannot use */
    public static void validate(String code, List<Entry> entries) throws InputException {
        Answers.read(entries, catalogue(code));
    }

    /** What can be entered. With no code, that is what any code takes, so that one inputs file serves a take-off too. */
    public static Catalogue catalogue(String code) throws InputException {
        if (code != null) {
            return Codes.get(code).catalogue();
        }
        List<Input<?>> inputs = new ArrayList<>();
        Codes.all().forEach(any -> inputs.addAll(any.declared()));
        Stream.of(Settings.ALL, Inputs.ALL).forEach(inputs::addAll);
        List<EnergyCode> codes = Codes.all();
        return new Catalogue(
                inputs,
                () -> codes.stream().flatMap(any -> any.namedValues().stream()).toList());
    }

    /** Checks a review that no other thread is editing. */
    public static Result check(Review review) throws InputException {
        return check(
                review.getBuilding(),
                review.getCode(),
                review.getEntries(),
                review.getWaivers(),
                review.getMarkups(),
                review.getBaseline());
    }

    /** Checks without waivers, and with no markups but those of the failures. */
    public static Result check(Building building, String code, List<Entry> entries) throws InputException {
        return check(building, code, entries, List.of(), List.of(), null);
    }

    /**
     * Changes none of its arguments, so it can run in the background on copies of what a review holds.
     *
     * @param since null to compare with nothing
     */
    public static Result check(
            Building building,
            String code,
            List<Entry> entries,
            List<Waiver> waivers,
            List<Markup> markups,
            Baseline since)
            throws InputException {
        Answers answers = Answers.read(entries, catalogue(code));
        if (code == null) {
            Design design = new Design(building, answers, Measure.OUTSIDE);
            return new Result(
                    Optional.empty(),
                    design,
                    Checker.takeoffOnly(design),
                    Markups.joined(building, markups, List.of()));
        }
        EnergyCode energyCode = Codes.get(code);
        Design design = energyCode.design(building, answers);
        Assessment assessment = Checker.check(energyCode, design);
        Waivers.apply(waivers, assessment);
        Result result = new Result(
                Optional.of(energyCode), design, assessment, Topics.continued(since, building, assessment, markups));
        return since == null ? result : result.with(Comparison.of(since, design, assessment, result.markups()));
    }
}
