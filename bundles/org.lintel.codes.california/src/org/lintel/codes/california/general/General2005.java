package org.lintel.codes.california.general;

import static org.lintel.model.BuildingSystem.ENVELOPE;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lintel.codes.california.Title24Inputs;
import org.lintel.design.Design;
import org.lintel.model.Assessment;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.rules.CompliancePath;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.Worksheet;
import org.lintel.rules.kit.Chapter;

/** The mandatory measures of 2005, its skylights in large spaces, the performance approach and the forms. */
public final class General2005 implements Chapter {
    @Override
    public List<Rule> rules() {
        return Stream.of(fenestration(), opaqueParts(), largeSpaces(), submittal())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Input<?>> declared() {
        return Stream.of(
                        List.<Input<?>>of(AirLeakage.RATE, AirLeakage.DOOR_TYPE),
                        RatingSources.INPUTS,
                        SkylightRules.INPUTS,
                        Performance.INPUTS)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<CompliancePath> paths() {
        return List.of(Performance.path(ENVELOPE));
    }

    @Override
    public List<Worksheet> worksheets(Inspection check, Assessment assessment) {
        return SkylightRules.of(check).forms();
    }

    private static List<Rule> fenestration() {
        return List.of(
                attestation(
                                "mand.fen-label",
                                "§10-111, §116",
                                "Labels show U-factor, SHGC, an allowed rating method and air leakage")
                        .unless(check -> Products.of(check).noneLabelled()),
                computed(
                        "mand.air-leakage",
                        "§116(a)1",
                        "Air leakage of windows and doors",
                        new AirLeakage("Table 3-1", RatingSources.LABEL_RULE)::check),
                attestation("mand.field-fab-sealing", "§116", "Doors and field-fabricated glazing are sealed")
                        .unless(check -> Products.of(check).noneSealedOnSite()),
                computed(
                        "mand.field-fab-area",
                        "§116",
                        "Area of field-fabricated fenestration",
                        check -> new RatingSources(check).fieldFabricatedArea()),
                computed(
                        "mand.u-source",
                        "§116",
                        "Source of fenestration U-factors",
                        check -> new RatingSources(check).uSources()),
                computed(
                        "mand.shgc-source",
                        "§116, §141(c)5",
                        "Source of solar heat gain coefficients",
                        check -> new RatingSources(check).shgcSources()),
                attestation(
                                "mand.thermal-break",
                                "Table 116-A, note 1",
                                "Thermal breaks meet the default criteria and are labelled")
                        .unless(check -> new RatingSources(check).noThermalBreakDefault()),
                computed(
                        "mand.site-built-plausible",
                        "Manual 3.2.9",
                        "Values claimed for site-built fenestration",
                        check -> new RatingSources(check).plausibility()));
    }

    private static List<Rule> opaqueParts() {
        return List.of(
                attestation("mand.sealing", "§117", "Joints and openings are sealed"),
                attestation("mand.insulation-certified", "§118(a)", "Insulation is certified"),
                attestation("mand.urea-foam", "§118(b)", "Any urea formaldehyde foam is outside a continuous barrier")
                        .unless(check -> without(check, SurfaceKind.WALL)),
                attestation("mand.flame-spread", "§118(c)", "Exposed insulation facings are fire retardant"),
                attestation("mand.plenum-unvented", "§118(e)", "The space under an insulated roof has no fixed vents")
                        .unless(check -> without(check, SurfaceKind.ROOF)),
                attestation("mand.cool-roof-label", "§10-113", "Cool roofs are rated and labelled by the CRRC")
                        .unless(General2005::noCoolRoof),
                attestation("mand.liquid-coating", "§118(i)3", "Any field-applied cool roof coating meets its standard")
                        .unless(General2005::noCoolRoof));
    }

    private static List<Rule> largeSpaces() {
        return List.of(
                skylights("daylit-area", "Daylit area of a large space", SkylightRules::daylitArea),
                skylights("min-area", "Skylight area of a large space", SkylightRules::skylightArea),
                skylights(
                        "effective-aperture", "Effective aperture of a large space", SkylightRules::effectiveAperture),
                skylights("haze", "Haze of the skylights of a large space", SkylightRules::haze),
                attestation("sky.controls", "§131(c)2", "Lighting under skylights has multi-level automatic controls")
                        .unless(check -> SkylightRules.of(check).noControls()));
    }

    private static List<Rule> submittal() {
        return List.of(
                computed(
                                "perf.tdv",
                                "§141",
                                "Time-dependent valuation of energy",
                                new Performance("TDV energy", false)::check)
                        .on(Performance.path(ENVELOPE)),
                attestation(
                        "doc.forms",
                        "Manual 3.10",
                        "ENV-1-C is signed and on the plans, with its notes and worksheets"));
    }

    /** They come on top of every prescriptive path. */
    private static Rule skylights(String name, String title, BiConsumer<SkylightRules, Inspection> test) {
        return computed("sky." + name, "§143(c)", title, check -> test.accept(SkylightRules.of(check), check))
                .unless(check -> check.path()
                        .filter(Performance.PATH::equals)
                        .map(path -> "The performance approach may trade these skylights away."));
    }

    private static Optional<String> without(Inspection check, SurfaceKind kind) {
        return inWork(check, kind).findAny().isEmpty()
                ? Optional.of("The work includes no " + Choice.word(kind) + " of the envelope.")
                : Optional.empty();
    }

    private static Optional<String> noCoolRoof(Inspection check) {
        Design design = check.design();
        return design.surfaces().stream()
                        .filter(surface -> surface.getKind() == SurfaceKind.ROOF)
                        .filter(roof -> Products.isInWork(design, roof) || isReroofed(design, roof))
                        .anyMatch(roof -> design.value(roof, Title24Inputs.COOL_ROOF_RATED)
                                .optional()
                                .orElseGet(() ->
                                        design.value(roof, Inputs.ABSORPTANCE).isEntered()))
                ? Optional.empty()
                : Optional.of("No roof claims cool-roof values.");
    }

    /** An existing roof can have a new surface. */
    private static boolean isReroofed(Design design, Surface roof) {
        return design.value(roof, Title24Inputs.REROOFED_FRACTION)
                .optional()
                .filter(share -> share.base() > 0)
                .isPresent();
    }

    private static Stream<Surface> inWork(Inspection check, SurfaceKind kind) {
        return check.design().surfaces().stream()
                .filter(surface -> surface.getKind() == kind && Products.isInWork(check.design(), surface));
    }

    private static Rule computed(String name, String clause, String title, Consumer<Inspection> test) {
        return Rule.computed("ca2005." + name, clause, title, ENVELOPE, test);
    }

    private static Rule attestation(String name, String clause, String title) {
        return Rule.attestation("ca2005." + name, clause, title, ENVELOPE);
    }
}
