package org.lintel.review;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lintel.importer.Progress;
import org.lintel.model.Building;
import org.lintel.model.ModelFactory;
import org.lintel.model.Review;
import org.lintel.model.revision.Baseline;
import org.lintel.model.values.InputException;
import org.lintel.project.ModelLink;
import org.lintel.project.Project;
import org.lintel.project.ProjectFile;
import org.lintel.project.Sha256;
import org.lintel.reports.Result;
import org.lintel.revisions.Baselines;
import org.lintel.revisions.Renumbering;
import org.lintel.rules.Codes;

/** Carries a review over to the next export of its models. */
public final class NextExport {

    private NextExport() {}

    /**
     * Opens the request's models with the code, entries, waivers and markups of an earlier project, to be compared with
     * it. What the request gives wins, and so does a project given in place of the models.
     */
    public static Review open(Request request, Path since, Replies replies, Progress progress) throws InputException {
        Project earlier = ProjectFile.read(since);
        Optional<Path> later = Projects.among(request.models());
        Project project = later.isPresent()
                ? ProjectFile.read(later.get()).after(earlier)
                : earlier.withModels(request.models().stream()
                        .map(model -> new ModelLink(model, ""))
                        .toList());
        if (later.isEmpty()) {
            Reviews.requireExisting(request.models());
        }
        Request named = new Request(List.of(later.orElse(since)), request.code(), request.inputs(), request.settings());
        Review review = Projects.read(project, named, progress);
        replies.addTo(review);
        Baseline baseline = earlier.checked() == null
                ? recovered(earlier, since, review.getBuilding(), progress)
                : earlier.checked();
        carry(review, baseline);
        return review;
    }

    /**
     * A new review of this building with all that the open one holds, to be compared with it. The open one is left as it is.
     *
     * @param shown the check of the open review
     */
    public static Review of(Review open, Result shown, Building next) {
        Review review = ModelFactory.eINSTANCE.createReview();
        review.setBuilding(next);
        review.setCode(open.getCode());
        review.getEntries().addAll(open.getEntries());
        review.getUnusedEntries().addAll(open.getUnusedEntries());
        review.getWaivers().addAll(EcoreUtil.copyAll(open.getWaivers()));
        review.getMarkups().addAll(Projects.markupsToKeep(open, shown));
        carry(review, Baselines.of(open, shown.assessment(), shown.markups()));
        return review;
    }

    /** @param review of the new building, and still referring to the elements of the baseline */
    static void carry(Review review, Baseline baseline) {
        Renumbering ids = new Renumbering(baseline, review.getBuilding());
        ECollections.setEList(
                review.getEntries(), review.getEntries().stream().map(ids::of).toList());
        ECollections.setEList(
                review.getUnusedEntries(),
                review.getUnusedEntries().stream().map(ids::of).toList());
        ECollections.setEList(
                review.getWaivers(), review.getWaivers().stream().map(ids::of).toList());
        ECollections.setEList(
                review.getMarkups(), review.getMarkups().stream().map(ids::of).toList());
        review.setBaseline(ids.of(baseline));
        if (ids.size() > 0) {
            Projects.tell(
                    review.getBuilding(),
                    "Elements with a new GlobalId that were matched to those of " + baseline.name()
                            + " by type and position: " + ids.size() + ".");
        }
    }

    /** A project of version 1 has no findings, but its models give them again if they are as they were. */
    private static Baseline recovered(Project earlier, Path file, Building next, Progress progress)
            throws InputException {
        List<String> names = earlier.paths().stream()
                .map(path -> String.valueOf(path.getFileName()))
                .toList();
        if (earlier.models().stream()
                .allMatch(model -> !model.isMissing() && Sha256.of(model.path()).equals(model.sha256()))) {
            Review review = Projects.read(earlier, new Request(List.of(file), null, List.of(), List.of()), progress);
            Result result = Reviews.check(review);
            return Baselines.of(review, result.assessment(), result.markups());
        }
        Projects.tell(
                next,
                file.getFileName()
                        + " holds no findings, and its models are no longer as they were. Only its waived findings"
                        + " are compared and all others are shown as new; elements are matched by GlobalId alone.");
        return earlier.code() == null
                ? new Baseline(names, List.of(), List.of(), List.of())
                : Baselines.ofWaivers(names, Codes.load(earlier.code()), earlier.waivers());
    }
}
