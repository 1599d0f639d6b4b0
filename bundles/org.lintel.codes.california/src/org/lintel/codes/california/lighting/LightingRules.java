package org.lintel.codes.california.lighting;

import java.util.List;
import java.util.Optional;
import org.lintel.codes.california.Occupancy;
import org.lintel.design.Design;
import org.lintel.model.Space;
import org.lintel.model.Verdict;
import org.lintel.model.values.Source;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.InstalledLighting;
import org.lintel.units.Power;

/** Installed lighting power against an allowance. Only totals count: no room has a limit of its own. */
record LightingRules(LightingAllowances allowances) {
    static final String COMPLETE_BUILDING = "complete-building";
    static final String AREA_CATEGORY = "area-category";

    static InstalledLighting installed(Inspection check) {
        return check.shared(
                InstalledLighting.class,
                design -> new InstalledLighting(
                        design, room -> Occupancy.livingQuarters(design, room), Source.code("§146(a)3")));
    }

    void actualPower(Inspection check) {
        InstalledLighting lighting = installed(check);
        Draft finding = check.finding().total().listing(lighting.luminaires());
        if (lighting.rooms().isEmpty() && lighting.luminaires().isEmpty()) {
            noRoomCounts(finding, lighting);
        } else {
            finding.states(lighting.total());
            lighting.remarks().forEach(finding::remarking);
        }
    }

    /** The method of the path being tried. Its subject is the rooms; those above their own share are highlighted. */
    void method(Inspection check) {
        InstalledLighting lighting = installed(check);
        Draft finding = compare(check, lighting)
                .listing(lighting.rooms().stream()
                        .map(InstalledLighting.Room::space)
                        .toList());
        if (finding.verdict() == Verdict.FAIL) {
            finding.highlighting(aboveTheirShare(check.design(), lighting));
        }
    }

    /** The outcome by the best method. Its subject is the luminaires, or the rooms whose load was given as a whole. */
    void power(Inspection check) {
        InstalledLighting lighting = installed(check);
        Draft finding = compare(check, lighting).byChosenPath().listing(lighting.luminaires());
        if (lighting.luminaires().isEmpty()) {
            finding.listing(
                    lighting.rooms().stream().map(InstalledLighting.Room::space).toList());
        }
        if (finding.verdict() == Verdict.FAIL) {
            List<Space> heavy = aboveTheirShare(check.design(), lighting);
            finding.highlighting(lighting.luminaires().stream()
                    .filter(luminaire -> heavy.contains(luminaire.getSpace()))
                    .toList());
        }
    }

    private Draft compare(Inspection check, InstalledLighting lighting) {
        Draft finding = check.finding().total();
        if (lighting.rooms().isEmpty()) {
            return noRoomCounts(finding, lighting);
        }
        Figure<Power> allowed = check.path().equals(Optional.of(COMPLETE_BUILDING))
                ? allowances.completeBuilding(check.design(), lighting)
                : allowances.areaCategory(check.design(), lighting);
        finding.requires(lighting.total().atMost(allowed));
        lighting.remarks().forEach(finding::remarking);
        return finding;
    }

    private static Draft noRoomCounts(Draft finding, InstalledLighting lighting) {
        finding.given(lighting.total())
                .doesNotApply(
                        "Every room is unconditioned, a guest room or living quarters, whose lighting is not limited.");
        if (lighting.roomsAreComplete().isKnown() && !lighting.luminaires().isEmpty()) {
            finding.remarking("Luminaires in no room are taken to be in those rooms or outdoors.");
        }
        return lighting.roomsAreComplete().isKnown()
                ? finding
                : finding.undetermined(
                        "The building, or a part with windows, has no rooms (IfcSpace), so its lighting allowance is not known.");
    }

    private List<Space> aboveTheirShare(Design design, InstalledLighting lighting) {
        return lighting.rooms().stream()
                .filter(room -> room.power()
                                .atMost(allowances.ofRoom(design, room.space()))
                                .verdict()
                        == Verdict.FAIL)
                .map(InstalledLighting.Room::space)
                .toList();
    }
}
