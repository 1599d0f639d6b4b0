package org.lintel.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lintel.design.Answers;
import org.lintel.design.Catalogue;
import org.lintel.markups.Markups;
import org.lintel.model.Building;
import org.lintel.model.Finding;
import org.lintel.model.Markup;
import org.lintel.model.ModelPackage.Literals;
import org.lintel.model.Review;
import org.lintel.model.Waiver;
import org.lintel.reports.Result;
import org.lintel.review.NextExport;
import org.lintel.review.Projects;
import org.lintel.rules.Waivers;
import org.lintel.ui.labels.Words;

/** The edits that the workbench makes to a review. */
public final class Edits {
    private Edits() {}

    static Edit setup(String label, Review review, Setup setup) {
        Edit edit = new Edit(label);
        if (!Objects.equals(review.getCode(), setup.codeId())) {
            // What the new code cannot use waits for the day when the old one is chosen again.
            Catalogue catalogue = setup.catalogue();
            edit = edit.set(
                    review,
                    Literals.REVIEW__UNUSED_ENTRIES,
                    Stream.concat(review.getUnusedEntries().stream(), review.getEntries().stream())
                            .filter(entry -> !Answers.accepts(entry, catalogue))
                            .distinct()
                            .toList());
        }
        return edit.set(review, Literals.REVIEW__CODE, setup.codeId())
                .set(review, Literals.REVIEW__ENTRIES, setup.entries());
    }

    /** Markups name their elements by GlobalId, so they need no change. */
    static Edit building(String label, Review review, Building building) {
        return new Edit(label).set(review, Literals.REVIEW__BUILDING, building);
    }

    /** @param shown the check that the next export is to be compared with */
    static Edit nextExport(String label, Review review, Result shown, Building building) {
        Review next = NextExport.of(review, shown, building);
        return building(label, review, building)
                .set(review, Literals.REVIEW__ENTRIES, List.copyOf(next.getEntries()))
                .set(review, Literals.REVIEW__UNUSED_ENTRIES, List.copyOf(next.getUnusedEntries()))
                .set(review, Literals.REVIEW__WAIVERS, List.copyOf(EcoreUtil.copyAll(next.getWaivers())))
                .set(review, Literals.REVIEW__MARKUPS, List.copyOf(EcoreUtil.copyAll(next.getMarkups())))
                .set(review, Literals.REVIEW__BASELINE, next.getBaseline());
    }

    /** What the comparison did to the markups stays. */
    public static Edit stopComparing(Review review, Result shown) {
        return new Edit("Stop Comparing")
                .set(review, Literals.REVIEW__MARKUPS, Projects.markupsToKeep(review, shown))
                .set(review, Literals.REVIEW__BASELINE, null);
    }

    public static Edit waive(Review review, List<Finding> findings, String reason) {
        Stream<Waiver> added = findings.stream().map(finding -> Waivers.of(finding, reason));
        return new Edit("Waive " + Words.count(findings.size(), "finding"))
                .set(
                        review,
                        Literals.REVIEW__WAIVERS,
                        Stream.concat(others(review, findings), added).toList());
    }

    /** Also removes a waiver that has lapsed. */
    public static Edit unwaive(Review review, List<Finding> findings) {
        return new Edit("Remove Waiver")
                .set(review, Literals.REVIEW__WAIVERS, others(review, findings).toList());
    }

    /** Adds markups, or puts each in the place of the one with its GUID. */
    public static Edit markUp(String label, Review review, List<Markup> changed) {
        List<Markup> markups = new ArrayList<>(review.getMarkups());
        markups.replaceAll(old -> Markups.find(changed, old.getGuid()).orElse(old));
        changed.stream().filter(markup -> !markups.contains(markup)).forEach(markups::add);
        return new Edit(label).set(review, Literals.REVIEW__MARKUPS, markups);
    }

    public static Edit removeMarkups(Review review, List<Markup> gone) {
        return new Edit("Delete " + (gone.size() == 1 ? "Markup" : "Markups"))
                .set(
                        review,
                        Literals.REVIEW__MARKUPS,
                        review.getMarkups().stream()
                                .filter(markup ->
                                        Markups.find(gone, markup.getGuid()).isEmpty())
                                .toList());
    }

    private static Stream<Waiver> others(Review review, List<Finding> findings) {
        Set<String> ids = findings.stream().map(Finding::getId).collect(Collectors.toSet());
        return review.getWaivers().stream().filter(waiver -> !ids.contains(waiver.getFinding()));
    }
}
