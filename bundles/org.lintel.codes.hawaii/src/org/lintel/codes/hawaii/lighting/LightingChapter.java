package org.lintel.codes.hawaii.lighting;

import static org.lintel.model.BuildingSystem.LIGHTING;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lintel.codes.hawaii.Article;
import org.lintel.codes.hawaii.BuildingClass;
import org.lintel.codes.hawaii.CostBudget;
import org.lintel.codes.hawaii.Coverage;
import org.lintel.codes.hawaii.Methods;
import org.lintel.design.Design;
import org.lintel.model.Assessment;
import org.lintel.model.Space;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.rules.CompliancePath;
import org.lintel.rules.DefaultTable;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.Worksheet;
import org.lintel.rules.kit.Chapter;
import org.lintel.rules.kit.Table;
import org.lintel.rules.kit.Work;
import org.lintel.units.Area;
import org.lintel.units.Power;

/** Article 6. */
public final class LightingChapter implements Chapter {
    private static final Area SMALL_IMPROVEMENT = Area.SQUARE_FEET.of(1000);

    private final CompliancePath prescriptive = CostBudget.alternative(
            Methods.PRESCRIPTIVE,
            LIGHTING,
            check -> Coverage.of(check).buildingClass().is(BuildingClass.LOW_RISE_RESIDENTIAL)
                    ? Methods.OPEN
                    : PrescriptiveAllowance.of(check).eligibility());
    private final CompliancePath systemPerformance = CostBudget.alternative(
                    Methods.SYSTEM_PERFORMANCE, LIGHTING, check -> Methods.OPEN)
            .asFallback();

    @Override
    public List<Rule> rules() {
        Article all = Article.of(LIGHTING);
        Article indoors = all.unless(LightingChapter::isSmallImprovement);
        Article outdoors = all.unless(ExteriorLighting::none);
        return Stream.concat(power(indoors, outdoors).stream(), controls(indoors, outdoors).stream())
                .toList();
    }

    private List<Rule> power(Article indoors, Article outdoors) {
        return Article.exceptLowRise(
                indoors.derived(
                        "ltg.clp",
                        "6.4, 6.5",
                        "Connected lighting power",
                        check -> ConnectedLighting.of(check).state(check)),
                indoors.derived(
                        "ltg.control-credit",
                        "Table 6-3",
                        "Credit for automatic controls",
                        check -> ControlCredits.of(check).state(check)),
                indoors.computed(
                                "ltg.ilpa-prescriptive",
                                "6.4",
                                "Interior lighting power, prescriptive method",
                                InteriorPower::prescriptive)
                        .on(prescriptive),
                indoors.computed(
                                "ltg.ilpa-system",
                                "6.5",
                                "Interior lighting power, system performance method",
                                InteriorPower::systemPerformance)
                        .on(systemPerformance),
                indoors.derived(
                                "ltg.area-factor",
                                "Equation 6-5",
                                "Area factor",
                                check -> SystemAllowance.of(check).areaFactors(check))
                        .on(systemPerformance),
                indoors.derived(
                                "ltg.multifunction",
                                "6.5(e)(1)",
                                "Multi-function room",
                                check -> SystemAllowance.of(check).multifunctionRooms(check))
                        .on(systemPerformance),
                outdoors.computed(
                        "ltg.exterior-power", "Table 6-1", "Exterior lighting power", ExteriorLighting::check));
    }

    private static List<Rule> controls(Article indoors, Article outdoors) {
        return Article.exceptLowRise(
                indoors.computed(
                        "ltg.control-shutoff",
                        "6.3(b)(1)",
                        "Shut-off in each room",
                        RoomControls.each(RoomControls::shutOff)),
                indoors.computed(
                        "ltg.control-points",
                        "6.3(b)(2)",
                        "Lighting control points",
                        RoomControls.each(RoomControls::enoughPoints)),
                indoors.computed(
                        "ltg.control-1500w",
                        "6.3(b)",
                        "A control for each 1,500 W",
                        RoomControls.each(RoomControls::enoughControls)),
                indoors.attestation(
                        "ltg.control-access", "6.3(b)(7)", "Lighting controls are in the room and readily accessible"),
                indoors.unless(Coverage::noGuestRooms)
                        .attestation(
                                "ltg.hotel-master", "6.3(b)(8)", "Each guest room has a master switch at its entry"),
                outdoors.attestation(
                        "ltg.exterior-control",
                        "6.3(b)(9)",
                        "Exterior lights have a photocell, or a seven-day timer with 4 h of backup"),
                indoors.unless(LightingChapter::noSkylight)
                        .attestation(
                                "ltg.skylight-control",
                                "6.3(b)(10)",
                                "Luminaires under skylights have a daylight sensor or their own switch"),
                indoors.attestation(
                        "ltg.ballast-bef", "6.3(d)(1)", "Fluorescent ballasts meet the efficacy factors of Table 6-4"),
                indoors.attestation(
                        "ltg.ballast-tandem",
                        "6.3(d)(5)",
                        "Neighbouring luminaires with an odd number of lamps are tandem wired"),
                indoors.attestation("ltg.ballast-pf", "6.3(d)(6)", "Ballasts have a power factor of 0.90 or more"));
    }

    @Override
    public List<Input<?>> declared() {
        return Stream.of(
                        LightingInputs.ALL,
                        ControlCredits.DECLARED,
                        PrescriptiveAllowance.DECLARED,
                        RoomBudget.DECLARED,
                        ExteriorLighting.DECLARED,
                        RoomControls.DECLARED)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<CompliancePath> paths() {
        return List.of(prescriptive, systemPerformance);
    }

    @Override
    public List<DefaultTable<?>> defaultTables() {
        return List.of(new Table(LightingChapter.class, "default-watts.csv")
                .asDefaults("value", Inputs.WATTS, Power.WATTS, Inputs.WATTS.scopes()));
    }

    @Override
    public List<Worksheet> worksheets(Inspection check, Assessment assessment) {
        Coverage coverage = Coverage.of(check);
        return coverage.exemption().isPresent() || coverage.buildingClass().is(BuildingClass.LOW_RISE_RESIDENTIAL)
                ? List.of()
                : List.of(LightingSheet.of(check, assessment));
    }

    private static Optional<String> noSkylight(Inspection check) {
        Design design = check.design();
        List<Surface> surfaces = Stream.concat(design.surfaces().stream(), design.unconditionedShell().stream())
                .toList();
        return !surfaces.isEmpty() && surfaces.stream().noneMatch(surface -> surface.getKind() == SurfaceKind.SKYLIGHT)
                ? Optional.of("There is no skylight.")
                : Optional.empty();
    }

    private static Optional<String> isSmallImprovement(Inspection check) {
        Design design = check.design();
        if (Work.of(design) != Work.ALTERATION) {
            return Optional.empty();
        }
        List<Space> improved = Coverage.of(check).rooms();
        Figure<Area> area = Figure.sum(
                "improved area",
                improved.stream()
                        .map(room -> GrossLightedArea.net(design, room))
                        .toList(),
                Area.DIMENSION);
        boolean wholeFloor = improved.stream()
                .anyMatch(room -> design.rooms().stream()
                        .filter(other -> other.getStorey() == room.getStorey())
                        .allMatch(improved::contains));
        return !design.rooms().isEmpty() && !wholeFloor && area.most().isAtMost(SMALL_IMPROVEMENT)
                ? Optional.of("The alteration covers no more than 1,000 ft², and no whole floor.")
                : Optional.empty();
    }
}
