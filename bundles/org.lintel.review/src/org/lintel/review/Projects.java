package org.lintel.review;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lintel.design.Answers;
import org.lintel.design.Catalogue;
import org.lintel.importer.Progress;
import org.lintel.markups.Markups;
import org.lintel.model.Building;
import org.lintel.model.Markup;
import org.lintel.model.ModelFactory;
import org.lintel.model.ModelFile;
import org.lintel.model.Problem;
import org.lintel.model.Review;
import org.lintel.model.values.Entry;
import org.lintel.model.values.InputException;
import org.lintel.project.ModelLink;
import org.lintel.project.Project;
import org.lintel.project.ProjectFile;
import org.lintel.reports.Result;
import org.lintel.revisions.Baselines;
import org.lintel.revisions.Revision;
import org.lintel.rules.Codes;

/** Makes reviews of projects, and projects of reviews. */
public final class Projects {
    private Projects() {}

    /** The project among these files, which must then be the only one. */
    public static Optional<Path> among(List<Path> files) throws InputException {
        Optional<Path> project = files.stream().filter(ProjectFile::isNamed).findFirst();
        if (project.isPresent() && files.size() > 1) {
            throw new InputException(project.get() + ": a project names its own models, so give it alone");
        }
        return project;
    }

    /** A copy of all that a review holds. Unused entries come first, so that they never overrule one in use. */
    public static Project of(Review review) {
        return new Project(
                review.getBuilding().getFiles().stream()
                        .map(file -> new ModelLink(file.getPath(), file.getSha256()))
                        .toList(),
                review.getCode(),
                Stream.concat(review.getUnusedEntries().stream(), review.getEntries().stream())
                        .toList(),
                List.copyOf(EcoreUtil.copyAll(review.getWaivers())),
                review.getMarkups().stream().map(Markups::detached).toList(),
                null,
                review.getBaseline());
    }

    /** The same with its findings on record, for a later export to be compared with. */
    static Project of(Review review, Result result) {
        return of(review)
                .with(markupsToKeep(review, result), Baselines.of(review, result.assessment(), result.markups()));
    }

    /** Copies of the review's own, with what a comparison has added. */
    public static List<Markup> markupsToKeep(Review review, Result result) {
        List<Markup> revised = result.revision().map(Revision::markups).orElse(List.of());
        return Stream.concat(
                        review.getMarkups().stream()
                                .map(markup ->
                                        Markups.find(revised, markup.getGuid()).orElse(markup)),
                        revised.stream()
                                .filter(markup -> Markups.find(review.getMarkups(), markup.getGuid())
                                        .isEmpty()))
                .map(Markups::detached)
                .toList();
    }

    /** The file is replaced whole or not at all. */
    public static void save(Review review, Path file) throws InputException {
        Output.to(file, List.of(Format.PROJECT)).write(review);
    }

    /**
     * Opens a project under the request's code, settings and inputs, which win over its own. A model that has been
     * exported again in its place is compared with what was saved.
     *
     * @throws java.util.concurrent.CancellationException soon after the progress is cancelled
     */
    public static Review open(Project project, Request request, Progress progress) throws InputException {
        Review review = read(project, request, progress);
        if (project.checked() == null
                || changedModels(project, review.getBuilding()).isEmpty()) {
            review.setBaseline(project.since());
        } else {
            NextExport.carry(review, project.checked());
        }
        return review;
    }

    static Review read(Project project, Request request, Progress progress) throws InputException {
        Review review = prepare(project, request);
        for (ModelLink model : project.models()) {
            if (model.isMissing()) {
                throw new InputException(request.models().get(0) + ": its model " + model.path()
                        + " is missing; put it back, or open the project in the workbench to locate it");
            }
        }
        Building building = Reviews.read(project.paths(), progress);
        review.setBuilding(building);
        review.getMarkups().addAll(EcoreUtil.copyAll(project.markups()));
        changedModels(project, building).forEach(sentence -> tell(building, sentence));
        for (Entry entry : review.getUnusedEntries()) {
            tell(
                    building,
                    "The entry " + entry.input() + " = " + entry.value() + " for " + entry.target() + " ("
                            + entry.origin() + ") means nothing under this code. It is kept, and not used.");
        }
        return review;
    }

    /** A sentence for each model that is no longer the file that the project was saved with. */
    public static List<String> changedModels(Project project, Building building) {
        List<String> read =
                building.getFiles().stream().map(ModelFile::getSha256).toList();
        return project.models().stream()
                .filter(model -> !model.sha256().isEmpty() && !read.contains(model.sha256()))
                .map(model -> "The model " + model.path().getFileName()
                        + " has changed since the project was saved. Check that what was entered still holds.")
                .toList();
    }

    /** A review with no building and no markups yet. */
    static Review prepare(Project project, Request request) throws InputException {
        Review review = ModelFactory.eINSTANCE.createReview();
        review.setCode(
                request.code() == null
                        ? ownCode(project, request)
                        : Codes.load(request.code()).reference());
        List<Entry> given = Reviews.entries(request, review.getCode());
        Catalogue catalogue = Reviews.catalogue(review.getCode());
        for (Entry entry : project.entries()) {
            if (given.stream().noneMatch(entry::isAbout)) {
                (isUsable(entry, catalogue, request) ? review.getEntries() : review.getUnusedEntries()).add(entry);
            }
        }
        review.getEntries().addAll(given);
        review.getWaivers().addAll(EcoreUtil.copyAll(project.waivers()));
        return review;
    }

    private static String ownCode(Project project, Request request) throws InputException {
        try {
            return project.code() == null ? null : Codes.load(project.code()).reference();
        } catch (InputException unknown) {
            throw new InputException(request.models().get(0) + ": " + unknown.getMessage(), unknown);
        }
    }

    /** A value that no code could take is a slip, and passing over it would let a weaker one decide the verdict. */
    private static boolean isUsable(Entry entry, Catalogue catalogue, Request request) throws InputException {
        try {
            Answers.read(List.of(entry), catalogue);
            return true;
        } catch (InputException unusable) {
            Catalogue common = Catalogue.common();
            if (Stream.concat(common.settings().stream(), common.inputs().stream())
                    .anyMatch(input -> input.key().equals(entry.input()))) {
                try {
                    Answers.read(List.of(entry), common);
                } catch (InputException slip) {
                    throw new InputException(request.models().get(0) + ": " + slip.getMessage(), slip);
                }
            }
            return false;
        }
    }

    static void tell(Building building, String message) {
        Problem problem = ModelFactory.eINSTANCE.createProblem();
        problem.setMessage(message);
        building.getProblems().add(0, problem);
    }
}
