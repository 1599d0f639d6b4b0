package org.lintel.codes.california.lighting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.Space;
import org.lintel.model.Subject;
import org.lintel.model.values.BuildingUse;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Value;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.units.Area;
import org.lintel.units.Quantity;
import org.lintel.units.TimeSpan;

/** What a time switch that serves as the automatic shut-off must have (§131(d)). */
record TimeSwitchRule(Inspection check, LightingDesign lighting) {
    /** The places where an override may be larger and, with a captive key, untimed. */
    enum Venue {
        NONE,
        MALL,
        AUDITORIUM,
        SINGLE_TENANT_RETAIL,
        INDUSTRIAL,
        ARENA
    }

    static final Input<Area> AREA = Controls.KIND.input("override-area", "Largest area on one override", Amounts.AREA);
    static final Input<TimeSpan> DURATION = Controls.KIND.input("override-duration", "Longest override", Amounts.TIME);
    static final Input<Boolean> ACCESSIBLE = Controls.KIND.input(
            "override-accessible",
            "Overrides are manual, readily accessible, and in sight of the lights or annunciated",
            Choice.YES_OR_NO);
    static final Input<Boolean> BY_FLOOR = Controls.KIND.input(
            "separate-floors", "Each floor has its own control point and overrides", Choice.YES_OR_NO);
    static final Input<TimeSpan> HOLIDAY =
            Controls.KIND.input("holiday-shutoff", "Length of the holiday shut-off", Amounts.TIME);
    static final Input<Venue> VENUE =
            Controls.KIND.input("venue", "Kind of large venue that it serves", Choice.of(Venue.class));
    static final Input<Boolean> CAPTIVE_KEY =
            Controls.KIND.input("captive-key", "The override has a captive key", Choice.YES_OR_NO);
    static final List<Input<?>> INPUTS = List.of(AREA, DURATION, ACCESSIBLE, BY_FLOOR, HOLIDAY, VENUE, CAPTIVE_KEY);

    void test() {
        Exemptions building = new ShutOffRule(check, lighting).exemptions();
        List<Controls.Control> switches = lighting.controls.all().stream()
                .filter(control -> control.type() == Controls.Type.TIME_SWITCH)
                .toList();
        boolean unstarted =
                lighting.controls.all().isEmpty() && !lighting.controls.doubts().isEmpty();
        if (building.reason().isPresent()) {
            building.orElse(check.finding(), finding -> {});
            return;
        } else if (!lighting.controls.incomplete().isEmpty()
                || unstarted && new ShutOffRule(check, lighting).isNeeded()) {
            building.orElse(check.finding(), finding -> {
                lighting.controls.doubts().forEach(finding::given);
                finding.undetermined("It is not known which time switches there are.");
            });
        }
        switches.forEach(control -> test(control, building));
    }

    private void test(Controls.Control control, Exemptions building) {
        Design design = lighting.design;
        Item item = control.item();
        Venue venue = design.value(item, VENUE).optional().orElse(Venue.NONE);
        building.orElse(
                finding(control, "area"),
                finding -> finding.requires(
                        Figure.within("area on one override", design.value(item, AREA), Area.ZERO, largestZone(control))
                                .atMost(limit(Area.SQUARE_FEET.of(venue == Venue.NONE ? 5000 : 20_000)))));
        new Exemptions()
                .when(
                        venue != Venue.NONE && Amounts.isYes(design.value(item, CAPTIVE_KEY)),
                        "An override with a captive key needs no time limit in such a venue.")
                .and(building)
                .orElse(
                        finding(control, "duration"),
                        finding -> finding.requires(
                                Figure.of("override time", design.value(item, DURATION), TimeSpan.DIMENSION)
                                        .atMost(limit(TimeSpan.HOURS.of(2)))));
        new Exemptions()
                .when(
                        lighting.buildingIs(
                                BuildingUse.RETAIL,
                                BuildingUse.RESTAURANT,
                                BuildingUse.GROCERY,
                                BuildingUse.RELIGIOUS,
                                BuildingUse.THEATER),
                        "Stores, restaurants, churches and theaters need no holiday shut-off.")
                .when(
                        venue == Venue.MALL || venue == Venue.SINGLE_TENANT_RETAIL,
                        "Stores and their malls need no holiday shut-off.")
                .and(building)
                .orElse(
                        finding(control, "holiday"),
                        finding -> finding.requires(
                                Figure.of("holiday shut-off", design.value(item, HOLIDAY), TimeSpan.DIMENSION)
                                        .atLeast(limit(TimeSpan.HOURS.of(24)))));
        building.orElse(finding(control, "access"), finding -> feature(finding, item, ACCESSIBLE));
        if (control.rooms().stream().map(Space::getStorey).distinct().count() > 1) {
            building.orElse(finding(control, "floors"), finding -> feature(finding, item, BY_FLOOR));
        }
    }

    /** An override stays on one floor, so it can have no more than the control has on any. */
    private Area largestZone(Controls.Control control) {
        Map<Optional<Subject>, Area> zones = new HashMap<>();
        for (Space room : control.rooms()) {
            zones.merge(
                    Optional.ofNullable(control.overridesEachRoom() ? room : room.getStorey()),
                    lighting.floorArea(room).most(),
                    Area::plus);
        }
        return zones.values().stream().reduce(Area.ZERO, Area::max);
    }

    private void feature(Draft finding, Item item, Input<Boolean> feature) {
        Value<Boolean> present = lighting.design.value(item, feature);
        finding.given(feature, present);
        if (!present.isKnown()) {
            finding.undetermined(feature.label() + ": not known.");
        } else if (Amounts.isYes(present)) {
            finding.passes(feature.label() + ".");
        } else {
            finding.fails(feature.label() + ": no.", "Provide this, and enter " + feature.key() + " yes.");
        }
    }

    private Draft finding(Controls.Control control, String part) {
        return check.finding(control.item()).part(part).listing(control.rooms());
    }

    private static <Q extends Quantity<Q>> Figure<Q> limit(Q amount) {
        return Amounts.limit("limit", amount, ShutOffRule.CLAUSE);
    }
}
