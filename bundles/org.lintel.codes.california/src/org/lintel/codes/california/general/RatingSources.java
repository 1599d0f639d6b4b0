package org.lintel.codes.california.general;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.lintel.codes.california.assemblies.GlazingInputs;
import org.lintel.codes.california.assemblies.GlazingInputs.Fabrication;
import org.lintel.codes.california.assemblies.ThermalValues;
import org.lintel.codes.california.assemblies.UnratedGlazing;
import org.lintel.design.Design;
import org.lintel.model.Element;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.Verdict;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.Proviso;
import org.lintel.rules.kit.Surfaces;
import org.lintel.units.Area;
import org.lintel.units.Quantity;
import org.lintel.units.UValue;

/** Where the U-factor and the SHGC of fenestration may come from under the 2005 edition (§116). */
final class RatingSources {
    enum Rating {
        NFRC,
        /** Site-built, and to be rated once the contract is let. */
        NFRC_PENDING,
        DEFAULT_TABLE,
        APPENDIX_NI
    }

    static final String LABEL_RULE = "ca2005.mand.fen-label";

    private static final Set<Scope> GLAZED = Inputs.SHGC.scopes();

    static final Input<Rating> U_SOURCE =
            new Input<>("u-source", "Source of the U-factor", Choice.of(Rating.class), GLAZED);
    static final Input<Rating> SHGC_SOURCE =
            new Input<>("shgc-source", "Source of the SHGC", Choice.of(Rating.class), GLAZED);
    static final Input<UValue> NI_U =
            new Input<>("appendix-ni-u", "U-factor in Table NI-1 of the ACM Manual", Inputs.U_VALUE.type(), GLAZED);
    static final Input<Boolean> JUSTIFIED =
            new Input<>("rating-justified", "The designer has justified the values claimed", Choice.YES_OR_NO, GLAZED);
    static final List<Input<?>> INPUTS = List.of(U_SOURCE, SHGC_SOURCE, NI_U, JUSTIFIED);

    private static final Source CLAUSE = Source.code("§116");
    private static final Figure<Area> LARGE_PROJECT = Figure.exactly("limit", Area.SQUARE_FEET.of(10_000), CLAUSE);
    private static final Figure<Area> MOST_FIELD_FABRICATED =
            Figure.exactly("limit", Area.SQUARE_FEET.of(1000), CLAUSE);
    private static final double PLAUSIBLE_SHARE = 0.95;

    private final Inspection check;
    private final Design design;
    private final Products products;
    private final ThermalValues thermal;
    private final Figure<Area> siteBuilt;

    RatingSources(Inspection check) {
        this.check = check;
        design = check.design();
        products = Products.of(check);
        thermal = ThermalValues.of(check);
        siteBuilt = area("site-built fenestration", products.glazing(Fabrication.SITE_BUILT));
    }

    void uSources() {
        sources(U_SOURCE, this::uSource, this::matchesU);
    }

    void shgcSources() {
        sources(SHGC_SOURCE, this::shgcSource, this::matchesShgc);
    }

    void fieldFabricatedArea() {
        List<Surface> vertical = design.surfaces().stream()
                .filter(surface -> surface.getKind() != SurfaceKind.SKYLIGHT && Products.isGlazing(design, surface))
                .toList();
        List<Surface> fabricated = products.glazing(Fabrication.FIELD_FABRICATED);
        Figure<Area> area = area("field-fabricated fenestration", fabricated)
                .assuming("No fenestration is field-fabricated unless its fabrication is entered.");
        Proviso.of(area.atMost(MOST_FIELD_FABRICATED))
                .where(Proviso.of(area("vertical glazing", vertical).atLeast(LARGE_PROJECT)))
                .conclude(check.finding().listing(Surfaces.elements(fabricated)), check.units());
    }

    /** A claim that is too good is no failure: the plan checker asks the designer for its grounds. */
    void plausibility() {
        List<Surface> pending = products.glazing(Fabrication.SITE_BUILT).stream()
                .filter(product -> isPending(product, U_SOURCE) || isPending(product, SHGC_SOURCE))
                .toList();
        each(pending, product -> {
            List<Proviso> claims = new ArrayList<>();
            if (isPending(product, U_SOURCE)) {
                claims.add(near(thermal.uValue(product), niU(product)));
            }
            if (isPending(product, SHGC_SOURCE)) {
                claims.add(near(
                        thermal.shgc(product),
                        ThermalValues.byAppendixNi(design.value(product, GlazingInputs.GLASS_SHGC))));
            }
            Proviso near = Proviso.all(claims);
            return near.mayHold() ? near : Proviso.any(near, Proviso.yes(design, product, JUSTIFIED));
        });
        if (pending.isEmpty()) {
            check.finding().doesNotApply("No site-built fenestration is entered as nfrc-pending.");
        }
    }

    /** The reason why the criteria for a thermal break do not apply. */
    Optional<String> noThermalBreakDefault() {
        boolean claimed = products.glazing().stream()
                .anyMatch(product -> design.value(product, GlazingInputs.UNRATED_FRAME)
                        .optional()
                        .map(GlazingInputs.Frame.THERMAL_BREAK::equals)
                        .orElseGet(() ->
                                design.value(product, U_SOURCE).optional().equals(Optional.of(Rating.DEFAULT_TABLE))));
        return claimed ? Optional.empty() : Optional.of("No product takes the default values of a thermal break.");
    }

    /** A field-fabricated product has no label, so its source is always asked for. */
    private void sources(
            Input<Rating> input,
            Function<Surface, Value<Rating>> source,
            BiFunction<Surface, Rating, Proviso> matches) {
        Map<Boolean, List<Surface>> byKnowledge = products.glazing().stream()
                .collect(Collectors.partitioningBy(product ->
                        source.apply(product).isKnown() || products.is(product, Fabrication.FIELD_FABRICATED)));
        each(byKnowledge.get(true), product -> {
            Value<Rating> rating = source.apply(product);
            return rating.optional()
                    .map(known -> Proviso.all(isAllowed(product, known, input), matches.apply(product, known)))
                    .orElseGet(() -> Proviso.stated(
                            Verdict.UNDETERMINED, "A field-fabricated product must take the default table's value."))
                    .given(rating)
                    .given(GlazingInputs.fabrication(design, product));
        });
        products.leaveToLabels(
                check, byKnowledge.get(false), LABEL_RULE, input, "values from a method that §116 allows");
    }

    private Value<Rating> uSource(Surface product) {
        return design.value(product, U_SOURCE)
                .or(() -> design.value(product, GlazingInputs.UNRATED_FRAME).isKnown()
                        ? Value.of(Rating.DEFAULT_TABLE, Source.calculation("unrated-frame is entered"))
                        : Value.missing(U_SOURCE, product));
    }

    private Value<Rating> shgcSource(Surface product) {
        boolean byEquation = design.value(product, GlazingInputs.GLASS_SHGC).isKnown()
                && !design.value(product, Inputs.SHGC).isEntered();
        return byEquation
                ? Value.of(Rating.APPENDIX_NI, Source.calculation("center-of-glass-shgc is entered"))
                : design.value(product, SHGC_SOURCE);
    }

    private Proviso isAllowed(Surface product, Rating rating, Input<Rating> input) {
        Fabrication made = GlazingInputs.fabrication(design, product).value();
        if (rating == Rating.APPENDIX_NI && made == Fabrication.SITE_BUILT) {
            return Proviso.of(siteBuilt.below(LARGE_PROJECT))
                    .remediedBy("an NFRC rating or the default table, since Appendix NI serves only below 10,000 ft²");
        }
        boolean allowed =
                switch (rating) {
                    case DEFAULT_TABLE -> true;
                    case NFRC -> made != Fabrication.FIELD_FABRICATED;
                    case NFRC_PENDING -> made == Fabrication.SITE_BUILT;
                    case APPENDIX_NI -> made == Fabrication.MANUFACTURED && product.getKind() == SurfaceKind.SKYLIGHT;
                };
        return Proviso.stated(
                        allowed ? Verdict.PASS : Verdict.FAIL,
                        "The " + input.key() + " " + Choice.word(rating) + (allowed ? " is" : " is not")
                                + " allowed for a " + Choice.word(made) + " " + Choice.word(product.getKind()) + ".")
                .remediedBy(
                        made == Fabrication.FIELD_FABRICATED
                                ? "the default table's value"
                                : "an NFRC rating or the default table's value");
    }

    /** A value that is said to come from a table may not be better than the table's. */
    private Proviso matchesU(Surface product, Rating rating) {
        return switch (rating) {
            case DEFAULT_TABLE ->
                noBetter(thermal.uValue(product), UnratedGlazing.OF_2005.uValue(design, product), product);
            case APPENDIX_NI -> Proviso.of(thermal.uValue(product).atLeast(niU(product)));
            case NFRC, NFRC_PENDING -> Proviso.stated(Verdict.PASS, "");
        };
    }

    private Proviso matchesShgc(Surface product, Rating rating) {
        return rating == Rating.APPENDIX_NI
                ? Proviso.of(thermal.shgc(product)
                        .atLeast(ThermalValues.byAppendixNi(design.value(product, GlazingInputs.GLASS_SHGC))))
                : Proviso.stated(Verdict.PASS, "");
    }

    private Proviso noBetter(Figure<UValue> used, Figure<UValue> tabled, Surface product) {
        boolean taken = design.value(product, GlazingInputs.UNRATED_FRAME).isKnown()
                && !design.value(product, Inputs.U_VALUE).isEntered();
        return taken ? Proviso.stated(Verdict.PASS, "") : Proviso.of(used.atLeast(tabled));
    }

    private Figure<UValue> niU(Surface product) {
        return Figure.of("U of Appendix NI", design.value(product, NI_U), UValue.DIMENSION);
    }

    private static <Q extends Quantity<Q>> Proviso near(Figure<Q> claimed, Figure<Q> reference) {
        return Proviso.of(claimed.atLeast(reference.map(
                "least plausible " + claimed.name(), "5 % below that", amount -> amount.times(PLAUSIBLE_SHARE))));
    }

    private boolean isPending(Surface product, Input<Rating> source) {
        return design.value(product, source).optional().equals(Optional.of(Rating.NFRC_PENDING));
    }

    /** One finding for each element, from the worst of its surfaces. */
    private void each(List<Surface> surfaces, Function<Surface, Proviso> test) {
        Map<Element, List<Proviso>> byElement = new LinkedHashMap<>();
        surfaces.forEach(surface -> byElement
                .computeIfAbsent(surface.getBoundary().getElement(), any -> new ArrayList<>())
                .add(test.apply(surface)));
        byElement.forEach((element, provisos) -> Proviso.all(provisos).conclude(check.finding(element), check.units()));
    }

    private static Figure<Area> area(String name, List<Surface> surfaces) {
        return Figure.exactly(name, Surfaces.area(surfaces), Source.geometry());
    }
}
