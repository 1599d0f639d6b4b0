package org.lintel.codes.california.general;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.lintel.codes.california.MinorOccupancy;
import org.lintel.codes.california.Occupancy;
import org.lintel.design.Design;
import org.lintel.model.Space;
import org.lintel.model.Verdict;
import org.lintel.model.values.Amount;
import org.lintel.model.values.BuildingUse;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Value;
import org.lintel.rules.Draft;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.OneOf;
import org.lintel.units.Count;

/** Whether the nonresidential standards of 1998 cover the building, and as which occupancy (§100). */
final class Coverage {
    /** The occupancy groups of the Uniform Building Code. */
    enum Group {
        A,
        B,
        E,
        F,
        H,
        I,
        M,
        R_1,
        R_3,
        S,
        U
    }

    static final Input<Group> GROUP = Input.setting("occupancy-group", "UBC occupancy group", Choice.of(Group.class));
    static final Input<Count> STOREYS = Input.setting(
            "habitable-storeys",
            "Habitable storeys that are at least half above grade",
            Amount.between(0, 300, Count.EACH));
    static final Input<Count> GUEST_ROOMS =
            Input.setting("guest-rooms", "Guest rooms", Amount.between(0, 100_000, Count.EACH));
    static final Input<Boolean> HISTORIC = Input.setting("historic", "Qualified historic building", Choice.YES_OR_NO);

    static final Count HIGH_RISE = Count.EACH.of(4);

    private static final Count HOTEL = Count.EACH.of(6);

    private Coverage() {}

    /** Outside the standards, no verdict under them means anything. */
    static void occupancy(Inspection check) {
        Design design = check.design();
        Value<BuildingUse> use = design.setting(Settings.BUILDING_USE);
        Draft finding = check.finding().given(Settings.BUILDING_USE, use);
        Optional<String> exclusion = exclusion(design);
        if (exclusion.isPresent()) {
            finding.decisive().undetermined(exclusion.get() + " The other findings do not show compliance.");
        } else if (!use.isKnown()) {
            finding.undetermined("The building may be nonresidential, high-rise residential, or a hotel or motel.");
        } else if (use.optional().orElseThrow() == BuildingUse.RESIDENTIAL) {
            highRise(design, finding);
        } else {
            boolean hotel = use.optional().orElseThrow() == BuildingUse.HOTEL;
            finding.given(design.setting(GROUP)
                            .or(() -> Value.assumed(
                                    Group.B,
                                    "The building is not of UBC group I or U, and is not historic, unless entered.")))
                    .passes("The building is covered, as " + (hotel ? "a hotel or motel." : "nonresidential."));
        }
    }

    static void ifExcluded(Inspection check) {
        if (exclusion(check.design()).isPresent()) {
            occupancy(check);
        }
    }

    /** Dwellings in a building of another use are a minor occupancy below 10 % of the conditioned floor. */
    static void minorOccupancy(Inspection check) {
        Design design = check.design();
        OneOf<BuildingUse> use = Occupancy.building(design);
        MinorOccupancy dwellings = MinorOccupancy.of(design);
        if (dwellings.rooms().isEmpty() || use.is(BuildingUse.HOTEL) || use.is(BuildingUse.RESIDENTIAL)) {
            check.finding().doesNotApply("No living quarters are entered in a building of another use.");
            return;
        }
        Verdict minor = dwellings.test().verdict();
        Draft finding = check.finding()
                .listing(dwellings.rooms())
                .states(dwellings.test().actual());
        if (minor == Verdict.PASS) {
            finding.remarking(
                    "Below 10 % they are a minor occupancy, and take the envelope limits of the main one. They keep their own mandatory measures.");
        } else if (minor == Verdict.FAIL) {
            finding.remarking("From 10 % they are no minor occupancy, and must meet their own requirements.");
            if (isLowRise(design)) {
                finding.decisive()
                        .inDoubt("In a low-rise building those are the residential standards, which are not checked.");
            }
        }
    }

    /** The storeys that hold a room, with any basement or mezzanine. */
    static long modelledStoreys(Design design) {
        return design.rooms().stream()
                .map(Space::getStorey)
                .filter(Objects::nonNull)
                .distinct()
                .count();
    }

    private static void highRise(Design design, Draft finding) {
        finding.passes("The building is covered, as high-rise residential.");
        Value<Count> storeys = design.setting(STOREYS);
        if (storeys.isKnown()) {
            finding.given(STOREYS, storeys);
            return;
        }
        Occupancy.building(design).grounds().forEach(finding::given);
        long modelled = modelledStoreys(design);
        if (!Count.EACH.of(modelled).isAtLeast(HIGH_RISE)) {
            finding.given(storeys)
                    .undetermined(
                            "The other rules take the building as high-rise residential, which needs four habitable storeys. The model has rooms on "
                                    + modelled + ".");
        }
    }

    private static Optional<String> exclusion(Design design) {
        Optional<Group> group = design.setting(GROUP).optional();
        Optional<BuildingUse> use = design.setting(Settings.BUILDING_USE).optional();
        boolean hotel = use.equals(Optional.of(BuildingUse.HOTEL));
        boolean smallHotel =
                hotel && !design.setting(GUEST_ROOMS).optional().orElse(HOTEL).isAtLeast(HOTEL);
        boolean dwellings = use.equals(Optional.of(BuildingUse.RESIDENTIAL));
        if (design.setting(HISTORIC).optional().orElse(false)) {
            return Optional.of("The standards do not apply to a qualified historic building.");
        } else if (group.filter(Set.of(Group.I, Group.U)::contains).isPresent()) {
            return Optional.of("The standards do not apply to UBC groups I and U.");
        } else if (group.equals(Optional.of(Group.R_3)) || dwellings && isLowRise(design)) {
            return Optional.of(
                    "Houses, and dwellings of up to three habitable storeys, come under the low-rise residential standards.");
        } else if (smallHotel) {
            return Optional.of("With fewer than six guest rooms the building is no hotel or motel.");
        } else if (group.equals(Optional.of(Group.R_1)) && use.isPresent() && !hotel && !dwellings) {
            return Optional.of("Group R-1 takes the building-use hotel or residential.");
        }
        return Optional.empty();
    }

    private static boolean isLowRise(Design design) {
        return !design.setting(STOREYS).optional().orElse(HIGH_RISE).isAtLeast(HIGH_RISE);
    }
}
