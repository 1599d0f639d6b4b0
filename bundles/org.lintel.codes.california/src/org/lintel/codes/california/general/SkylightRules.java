package org.lintel.codes.california.general;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lintel.codes.california.Edition2005;
import org.lintel.design.Design;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Facing;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Cell;
import org.lintel.rules.Criterion;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.Worksheet;
import org.lintel.rules.kit.Proviso;
import org.lintel.rules.kit.Rooms;
import org.lintel.rules.kit.Surfaces;
import org.lintel.rules.kit.Table;
import org.lintel.rules.kit.Work;
import org.lintel.units.Area;
import org.lintel.units.PowerDensity;
import org.lintel.units.Ratio;

/** The skylights that large enclosed spaces must have under the 2005 edition (§143(c)), and form ENV-4-C. */
final class SkylightRules {
    private static final Amount<Ratio> SHARE = Amount.between(0, 1, Ratio.FRACTION);

    static final Input<Ratio> APERTURE =
            Input.of("skylight-aperture", "Effective aperture of the skylights, by Equation 146-A", SHARE, Scope.SPACE);
    static final Input<Ratio> HAZE =
            Input.of("haze", "Haze of the glazing or diffuser, by ASTM D1003", SHARE, Scope.SKYLIGHT);
    static final Input<Boolean> APPROVED_DIFFUSER = Input.of(
            "approved-diffuser",
            "Has baffles or reflectors that the agency approved",
            Choice.YES_OR_NO,
            Scope.SKYLIGHT);
    static final List<Input<?>> INPUTS = List.of(
            LargeSpace.EXEMPTION,
            LargeSpace.HEIGHT,
            LargeSpace.DENSITY,
            LargeSpace.SKYLIT_AREA,
            APERTURE,
            HAZE,
            APPROVED_DIFFUSER,
            Coverage.STOREYS,
            Rooms.ALL_ROOMS_MODELLED);

    private static final Table MINIMUM = Edition2005.table("large-spaces");
    private static final Figure<Ratio> DIFFUSING = Figure.exactly("limit", Ratio.PERCENT.of(90), LargeSpace.CLAUSE);
    private static final Area NEEDS_CONTROLS = Area.SQUARE_FEET.of(2500);

    private final Design design;
    private final List<LargeSpace> roomy;
    private final List<LargeSpace> large;

    private SkylightRules(Inspection check) {
        design = check.design();
        roomy = design.rooms().stream()
                .filter(room -> !Rooms.floorArea(design, room)
                        .optional()
                        .orElse(LargeSpace.LARGE)
                        .isAtMost(NEEDS_CONTROLS))
                .map(room -> new LargeSpace(check, room))
                .filter(LargeSpace::isUnderRoof)
                .toList();
        large = roomy.stream()
                .filter(space -> !space.floor().most().isAtMost(LargeSpace.LARGE))
                .toList();
    }

    static SkylightRules of(Inspection check) {
        return check.shared(SkylightRules.class, design -> new SkylightRules(check));
    }

    void daylitArea(Inspection check) {
        each(check, space -> Proviso.of(space.skylitArea().atLeast(half(space))));
        Area roomless = Surfaces.area(design.surfaces(SurfaceKind.ROOF, Facing.OUTDOORS).stream()
                .filter(roof -> roof.getRoom() == null && !roof.getBoundary().isStrip())
                .toList());
        Value<Boolean> modelled = design.setting(Rooms.ALL_ROOMS_MODELLED);
        if (!roomless.isAtMost(LargeSpace.LARGE)
                && !modelled.optional().orElse(false)
                && LargeSpace.isLowRiseInSunnyZone(design).mayHold()) {
            check.finding()
                    .part("no-space")
                    .given(Value.missing(Rooms.ALL_ROOMS_MODELLED, design.building()))
                    .undetermined(roomless.format(check.units())
                            + " of roof has no IfcSpace under it, and may cover a large space.");
        }
    }

    void skylightArea(Inspection check) {
        either(check, "skylight-area", this::byArea, this::byAperture);
    }

    void effectiveAperture(Inspection check) {
        either(check, "effective-aperture", this::byAperture, this::byArea);
    }

    void haze(Inspection check) {
        each(check, this::diffuses);
    }

    /** The reason why no automatic daylight control is needed. */
    Optional<String> noControls() {
        boolean needed = roomy.stream()
                .filter(space ->
                        Work.status(design, space.room()).optional().orElse(Work.Status.NEW) != Work.Status.EXISTING)
                .anyMatch(space -> !space.skylitArea().most().isAtMost(NEEDS_CONTROLS));
        return needed
                ? Optional.empty()
                : Optional.of("No room has more than 2,500 ft² of daylit area under skylights.");
    }

    List<Worksheet> forms() {
        List<Worksheet.Section> sections = large.stream()
                .filter(space -> space.needsSkylights().mayHold())
                .map(space -> new Worksheet.Section(Rooms.name(space.room()))
                        .line("Floor area", Cell.of(space.floor()))
                        .line("Ceiling height", Cell.of(space.height()))
                        .line("General lighting power density", Cell.of(space.density()))
                        .line("A. Proposed daylit area", Cell.of(space.skylitArea()))
                        .line("B. Minimum daylit area", Cell.of(half(space)))
                        .line("C. Skylight-daylit fraction", Cell.of(minimum(space, "area")))
                        .line("D. Minimum skylight area, on B or on A", Cell.of(leastSkylightArea(space)))
                        .line("E. Proposed skylight area", Cell.of(proposed(space)))
                        .line("H. Minimum effective aperture", Cell.of(minimum(space, "aperture")))
                        .line(
                                "Criterion 1, daylit area",
                                Cell.of(space.skylitArea().atLeast(half(space)).verdict()))
                        .line(
                                "Criterion 2, by skylight area",
                                Cell.of(byArea(space).verdict()))
                        .line(
                                "Criterion 2, by effective aperture",
                                Cell.of(byAperture(space).verdict()))
                        .line("Criterion 3, haze", Cell.of(diffuses(space).verdict())))
                .toList();
        return sections.isEmpty()
                ? List.of()
                : List.of(new Worksheet(
                        "ENV-4-C",
                        "Minimum skylight area for large enclosed spaces",
                        BuildingSystem.ENVELOPE,
                        sections));
    }

    /** Each way reports its own test, and does not count where the other does better. */
    private void either(
            Inspection check, String way, Function<LargeSpace, Proviso> own, Function<LargeSpace, Proviso> other) {
        for (LargeSpace space : large) {
            Draft finding = write(check, space, own.apply(space));
            Verdict rival = other.apply(space).verdict();
            if (rival == Verdict.PASS && finding.verdict() != Verdict.PASS
                    || rival == Verdict.UNDETERMINED && finding.verdict() == Verdict.FAIL) {
                finding.alternative(way, false);
            }
        }
    }

    private void each(Inspection check, Function<LargeSpace, Proviso> test) {
        large.forEach(space -> write(check, space, test.apply(space)));
    }

    private static Draft write(Inspection check, LargeSpace space, Proviso test) {
        return test.where(space.needsSkylights())
                .conclude(check.finding(space.room()).listing(Surfaces.elements(space.skylights())), check.units());
    }

    private Proviso byArea(LargeSpace space) {
        Criterion<Area> criterion = proposed(space).atLeast(leastSkylightArea(space));
        Proviso test = Proviso.of(criterion);
        return criterion.verdict() == Verdict.UNDETERMINED
                        && minimum(space, "area").isExact()
                        && space.skylitArea().isExact()
                ? test.worded(
                                units -> criterion.sentence(units)
                                        + " Form ENV-4-C takes the ratio on half the floor, and Table 143-F on all the daylit area; the agency decides.")
                        .noting(finding -> finding.given(design.value(space.room(), APERTURE)))
                : test;
    }

    private Proviso byAperture(LargeSpace space) {
        Value<Ratio> aperture = design.value(space.room(), APERTURE);
        return aperture.isKnown() && !space.skylights().isEmpty()
                ? Proviso.of(Figure.of("effective aperture", aperture, Ratio.DIMENSION)
                        .atLeast(minimum(space, "aperture")))
                : Proviso.stated(
                        Verdict.NOT_APPLICABLE, "No skylight-aperture is claimed, so the skylight area decides.");
    }

    private Proviso diffuses(LargeSpace space) {
        if (space.skylights().isEmpty()) {
            return Proviso.stated(Verdict.NOT_APPLICABLE, "The room has no skylight.");
        }
        return Proviso.all(space.skylights().stream()
                .map(skylight ->
                        design.value(skylight, APPROVED_DIFFUSER).optional().orElse(false)
                                ? Proviso.yes(design, skylight, APPROVED_DIFFUSER)
                                : Proviso.of(Figure.of("haze", design.value(skylight, HAZE), Ratio.DIMENSION)
                                        .above(DIFFUSING)))
                .toList());
    }

    /** From the form's minimum, on half the floor, to the table's, on the whole daylit area. */
    private static Figure<Area> leastSkylightArea(LargeSpace space) {
        Figure<Area> half = half(space);
        Figure<Area> daylit = space.skylitArea()
                .with(half, "area to be lit", "half the floor, or the daylit area if more", Area::max);
        return Figure.anyOf(List.of(daylit, half))
                .with(minimum(space, "area"), "least skylight area", "their product", Area::times);
    }

    private static Figure<Ratio> minimum(LargeSpace space, String column) {
        return space.density()
                .map(
                        "least " + ("area".equals(column) ? "skylight-daylit fraction" : "effective aperture"),
                        MINIMUM.name(),
                        density -> {
                            String band = MINIMUM.rows().stream()
                                    .filter(row ->
                                            density.isAtLeast(PowerDensity.INCH_POUND.of(MINIMUM.number(row, "from"))))
                                    .reduce((lower, higher) -> higher)
                                    .orElse(MINIMUM.rows().get(0));
                            return Ratio.PERCENT.of(MINIMUM.number(band, column));
                        });
    }

    private static Figure<Area> proposed(LargeSpace space) {
        return Figure.exactly("skylight area", Surfaces.area(space.skylights()), Source.geometry());
    }

    private static Figure<Area> half(LargeSpace space) {
        return space.floor().map("least daylit area", "half the floor, §143(c)", area -> area.times(0.5));
    }
}
