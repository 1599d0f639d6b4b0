package org.lintel.codes.taiwan.rules;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lintel.codes.taiwan.building.Lot;
import org.lintel.codes.taiwan.building.Part;
import org.lintel.codes.taiwan.building.Zone;
import org.lintel.codes.taiwan.climate.Aspect;
import org.lintel.codes.taiwan.climate.Climate;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.FreeText;
import org.lintel.model.values.Input;
import org.lintel.model.values.ItemKind;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.units.Area;
import org.lintel.units.EnergyIntensity;
import org.lintel.units.Ratio;
import org.lintel.units.UValue;
import org.lintel.units.UnitSystem;

/** The envelope load of one zone: formulas (16) to (20). */
final class ZoneLoad {
    static final Input<Ratio> VAC = Input.setting(
            "office-vac",
            "Natural ventilation factor Vac of the office zone 自然通風空調節能率",
            Amount.between(0.01, 1, Ratio.FRACTION));

    private static final ItemKind ZONES = ItemKind.table("zone", "ENVLOAD zone 耗能特性分區");
    static final Input<Ratio> DAYLIGHT_SAVING = ZONES.input(
            "daylight-saving", "Saving by daylight control γ 晝光利用節能比例", Amount.between(0, 0.99, Ratio.FRACTION));
    static final Input<String> DAYLIGHT_EVIDENCE =
            ZONES.input("daylight-evidence", "Simulation or measurement that proves γ 證明文件", FreeText.TYPE);

    /** The share of an opaque part's U·A that formula (20) counts as sun let in. */
    private static final double OPAQUE_GAIN = 0.03;

    private static final Ratio WHOLE = Ratio.FRACTION.of(1);

    private final Design design;
    private final Climate climate;
    private final Zone zone;
    private final Area perimeter;
    private final List<Lot> lots;
    private final Figure<UValue> heatLoss;
    private final Map<Aspect, Figure<Ratio>> solarGains = new LinkedHashMap<>();

    ZoneLoad(Design design, Climate climate, Zone zone, Area perimeter, List<Part> parts) {
        this.design = design;
        this.climate = climate;
        this.zone = zone;
        this.perimeter = perimeter;
        lots = Lot.byAspect(parts);
        heatLoss = Figure.sum(
                named("heat loss coefficient L 外殼熱損失係數"),
                Lot.byU(parts).stream()
                        .map(lot -> lot.u()
                                .map(
                                        "U·A/AFp of " + lot.name(),
                                        share(lot),
                                        u -> u.times(lot.area().over(perimeter))))
                        .toList(),
                UValue.DIMENSION);
        lots.stream()
                .filter(lot -> !lot.sample().shaded())
                .collect(Collectors.groupingBy(
                        lot -> lot.sample().aspect(),
                        LinkedHashMap::new,
                        Collectors.mapping(this::gain, Collectors.toList())))
                .forEach((aspect, gains) -> solarGains.put(
                        aspect, Figure.sum(named("Mk 日射取得係數 " + aspect.label()), gains, Ratio.DIMENSION)));
    }

    Zone zone() {
        return zone;
    }

    /** AFmp. */
    Area perimeter() {
        return perimeter;
    }

    List<Lot> lots() {
        return lots;
    }

    /** L. */
    Figure<UValue> heatLoss() {
        return heatLoss;
    }

    /** Mk. */
    Map<Aspect, Figure<Ratio>> solarGains() {
        return solarGains;
    }

    /** Mk × IHk. */
    Figure<EnergyIntensity> sun(Aspect aspect) {
        return climate.irradiation(aspect)
                .with(solarGains.get(aspect), named("Mk·IHk " + aspect.label()), "", EnergyIntensity::times);
    }

    /** 9.1.7.12: only the office zone may claim it. */
    Value<Ratio> vac() {
        return zone == Zone.OFFICE
                ? design.setting(VAC).or(() -> noVac(VAC))
                : Value.of(WHOLE, Source.code("clause 9.1.7.12"));
    }

    static Value<Ratio> noVac(Input<Ratio> input) {
        return Value.assumed(
                WHOLE,
                "No natural ventilation is credited: Vac 自然通風空調節能率 is 1.0 unless " + input.key() + " is entered.");
    }

    Item item() {
        return design.items().named(ZONES, Choice.word(zone));
    }

    boolean claimsDaylight() {
        return design.value(item(), DAYLIGHT_SAVING).isKnown();
    }

    Value<String> daylightEvidence() {
        return design.value(item(), DAYLIGHT_EVIDENCE);
    }

    /** γ of 9.1.7.13. Until its proof is named, a claimed saving may be anything down to none. */
    Figure<Ratio> daylightSaving() {
        Value<Ratio> claimed =
                design.value(item(), DAYLIGHT_SAVING).or(() -> Value.of(Ratio.ZERO, Source.code("none claimed")));
        return Figure.within(
                named("daylight saving γ 晝光利用節能比例"),
                claimsDaylight() ? daylightEvidence().flatMap(proof -> claimed) : claimed,
                Ratio.ZERO,
                claimed.optional().orElseThrow());
    }

    /** ENVLOADm. */
    Figure<EnergyIntensity> load() {
        Figure<EnergyIntensity> conducted = heatLoss.with(
                climate.degreeHours(),
                named("conduction a2·L·DH"),
                "a2 " + zone.a2().base(),
                (loss, hours) -> EnergyIntensity.SI.of(zone.a2().base() * loss.in(UValue.SI) * hours.base()));
        Figure<EnergyIntensity> sun = Figure.sum(
                        named("ΣMk·IHk"),
                        solarGains.keySet().stream().map(this::sun).toList(),
                        EnergyIntensity.DIMENSION)
                .map(
                        named("sun a3·ΣMk·IHk"),
                        "a3 " + zone.a3().base(),
                        sum -> sum.times(zone.a3().base()));
        Figure<EnergyIntensity> load = Figure.sum(
                        named("load through the envelope"), List.of(conducted, sun), EnergyIntensity.DIMENSION)
                .with(
                        Figure.of(named("Vac"), vac(), Ratio.DIMENSION),
                        named("ENVLOADm"),
                        "a1 " + zone.a1().format(UnitSystem.SI) + " + load × Vac",
                        (envelope, vac) -> zone.a1().plus(envelope.times(vac)));
        return claimsDaylight()
                ? load.against(
                        daylightSaving(),
                        named("ENVLOADm with daylight control"),
                        "× (1 − γ)",
                        (full, saving) -> full.times(WHOLE.minus(saving)))
                : load;
    }

    /** ENVLOADms. */
    Figure<EnergyIntensity> limit() {
        return climate.limit(named("limit ENVLOADms"), Zone.TABLE, Choice.word(zone), EnergyIntensity.SI);
    }

    private Figure<Ratio> gain(Lot lot) {
        Ratio share = lot.area().over(perimeter);
        return lot.sample().role().isGlazed()
                ? lot.admitted(lot.siteShading()).map("Ki·η·A/AFp of " + lot.name(), share(lot), share::times)
                : lot.u()
                        .map(
                                "0.03·U·A/AFp of " + lot.name(),
                                share(lot),
                                u -> share.times(OPAQUE_GAIN * u.in(UValue.SI)));
    }

    private String share(Lot lot) {
        return lot.area().format(UnitSystem.SI) + " over " + perimeter.format(UnitSystem.SI);
    }

    private String named(String figure) {
        return figure + ", " + Choice.word(zone) + " zone";
    }
}
