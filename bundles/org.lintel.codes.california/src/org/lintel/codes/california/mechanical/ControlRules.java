package org.lintel.codes.california.mechanical;

import java.util.EnumSet;
import java.util.List;
import org.lintel.codes.california.ventilation.AirSystem;
import org.lintel.codes.california.ventilation.VentilationInputs;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.Verdict;
import org.lintel.model.values.Input;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.kit.HvacAir;
import org.lintel.rules.kit.HvacPlant;
import org.lintel.rules.kit.Proviso;
import org.lintel.units.Airflow;
import org.lintel.units.Area;
import org.lintel.units.Count;
import org.lintel.units.HeatFlow;
import org.lintel.units.Power;
import org.lintel.units.Ratio;
import org.lintel.units.TimeSpan;

/** The controls that turn a system down when its rooms are empty, and the economizer that spares its compressors. */
final class ControlRules {
    private static final Source SHUTOFF = Source.code("§122(e)");
    private static final Source ECONOMIZER = Source.code("§144(e)");
    private static final Figure<Area> ISOLATION_AREA =
            Figure.exactly("isolation area allowed", Area.SQUARE_FEET.of(25_000), Source.code("§122(g)"));
    private static final Figure<HeatFlow> SMALL_COOLING =
            Figure.exactly("capacity that needs none", HeatFlow.BTU_PER_HOUR.of(75_000), ECONOMIZER);
    private static final Figure<HeatFlow> NO_HEAT = Figure.exactly("none", HeatFlow.ZERO, SHUTOFF);

    private ControlRules() {}

    static void shutoffAndSetback(Inspection check) {
        Design design = check.design();
        Systems.test(check, system -> {
            Item item = system.item();
            Proviso automatic = Proviso.all(
                    shutoff(design, item),
                    restart(
                            design,
                            item,
                            MechanicalInputs.SETBACK,
                            Proviso.all(has(Systems.heating(design, system)), Weather.freezes(design))),
                    restart(
                            design,
                            item,
                            MechanicalInputs.SETUP,
                            Proviso.all(has(Systems.cooling(design, system)), Weather.isHot(design))));
            Proviso mayBeManual = Proviso.any(isSmall(design, item), system.servesGuestRooms());
            return (mayBeManual.mayHold()
                            ? Proviso.any(
                                    automatic,
                                    Proviso.all(mayBeManual, Proviso.yes(design, item, MechanicalInputs.MANUAL_SWITCH)))
                            : automatic)
                    .where(everStops(design, item))
                    .unlessClaimed(design, item, MechanicalInputs.SHUTOFF_EXEMPTION);
        });
        // A boiler or a chiller is taken to stop with the air systems that it serves, if there are any.
        boolean noAirSystem = design.items()
                .all(HvacAir.AIR_SYSTEM)
                .optional()
                .filter(List::isEmpty)
                .isPresent();
        for (Equipment unit : Systems.loose(design)) {
            if (noAirSystem || !unit.isCentralPlant() && unit.untyped().isEmpty()) {
                Rule.attestInstead(
                        check.finding(unit.item()),
                        Mechanical1998.ID + "shutoff-setback",
                        design,
                        "It names no air system. Enter air-system to have this calculated, or attest that it has the shut-off and setback required.");
            }
        }
    }

    static void isolation(Inspection check) {
        Design design = check.design();
        for (AirSystem system : Systems.toCheck(check)) {
            Figure<Area> served = system.floorArea();
            Proviso large = Proviso.of(served.above(ISOLATION_AREA));
            Figure<Area> largest = Figure.of(
                    "largest isolation area", design.value(system.item(), HvacAir.ISOLATION_AREA), Area.DIMENSION);
            Draft finding = Systems.conclude(
                            check,
                            system,
                            Proviso.of(largest.atMost(ISOLATION_AREA))
                                    .where(Proviso.all(everStops(design, system.item()), large)))
                    .listing(system.spaces())
                    .total();
            if (large.holds() && finding.verdict() != Verdict.NOT_APPLICABLE) {
                finding.remarking("Its " + served.least().format(check.units()) + " need at least "
                        + isolationAreas(served.least()).format(check.units()) + " isolation areas.");
            }
        }
    }

    static Count isolationAreas(Area served) {
        double whole =
                Math.max(1, Math.floor(served.over(ISOLATION_AREA.least()).base()));
        return Count.EACH.of(served.isAtMost(ISOLATION_AREA.least().times(whole)) ? whole : whole + 1);
    }

    static void economizer(Inspection check) {
        Design design = check.design();
        Systems.test(check, system -> {
            Item item = system.item();
            Proviso fitted = Proviso.is(
                    design,
                    item,
                    MechanicalInputs.ECONOMIZER,
                    List.of(MechanicalInputs.Economizer.AIR, MechanicalInputs.Economizer.WATER));
            Proviso full = Proviso.of(Figure.of(
                                    "economizer share",
                                    design.value(item, MechanicalInputs.ECONOMIZER_SHARE),
                                    Ratio.DIMENSION)
                            .atLeast(Figure.exactly("share required", Ratio.PERCENT.of(100), ECONOMIZER)))
                    .withoutAmounts();
            return Proviso.all(fitted, full, Proviso.yes(design, item, MechanicalInputs.INTEGRATED))
                    .where(Proviso.all(
                            Proviso.of(system.supplyAir()
                                    .above(Figure.exactly(
                                            "supply air that needs none", Airflow.CFM.of(2500), ECONOMIZER))),
                            Proviso.of(Systems.cooling(design, system).above(SMALL_COOLING)),
                            system.servesLivingQuarters().negated()))
                    .unlessClaimed(design, item, MechanicalInputs.ECONOMIZER_EXEMPTION);
        });
        for (Equipment unit : Systems.loose(design)) {
            Figure<HeatFlow> capacity = unit.heat("cooling capacity", HvacPlant.COOLING_CAPACITY);
            if (!unit.isCentralPlant() && capacity.above(SMALL_COOLING).verdict() == Verdict.PASS) {
                check.finding(unit.item())
                        .given(capacity)
                        .given(Value.missing(HvacPlant.EQUIPMENT_SYSTEM, unit.item()))
                        .undetermined(
                                "It cools more than 75,000 Btu/h and names no air system, which may need an economizer.");
            }
        }
    }

    private static Proviso shutoff(Design design, Item system) {
        Proviso fitted = Proviso.is(
                design,
                system,
                MechanicalInputs.SHUTOFF,
                EnumSet.complementOf(EnumSet.of(MechanicalInputs.Shutoff.NONE)));
        Proviso brief = Proviso.of(Figure.of(
                                "override time",
                                design.value(system, MechanicalInputs.OVERRIDE_TIME),
                                TimeSpan.DIMENSION)
                        .atMost(Figure.exactly("override allowed", TimeSpan.HOURS.of(4), SHUTOFF)))
                .withoutAmounts();
        return Proviso.all(
                fitted,
                brief.where(Proviso.is(
                        design,
                        system,
                        MechanicalInputs.SHUTOFF,
                        List.of(MechanicalInputs.Shutoff.TIME_SWITCH, MechanicalInputs.Shutoff.TIMER))));
    }

    private static Proviso restart(Design design, Item system, Input<Boolean> control, Proviso needed) {
        Proviso test = Proviso.yes(design, system, control).where(needed);
        return test.holds() || needed.holds()
                ? test
                : test.saying("Whether it needs a " + control.key() + " is not known.");
    }

    private static Proviso isSmall(Design design, Item system) {
        Value<Power> demand = design.value(system, MechanicalInputs.FULL_LOAD_DEMAND);
        return demand.isKnown()
                ? Proviso.of(Figure.of("full-load demand", demand, Power.DIMENSION)
                                .below(Figure.exactly("demand of a small system", Power.KILOWATTS.of(2), SHUTOFF)))
                        .withoutAmounts()
                : Proviso.stated(Verdict.FAIL, "");
    }

    private static Proviso everStops(Design design, Item system) {
        Proviso continuous = Proviso.is(
                design, system, VentilationInputs.OPERATION, List.of(VentilationInputs.Operation.CONTINUOUS));
        return continuous.holds() ? continuous.negated() : Proviso.stated(Verdict.PASS, "");
    }

    private static Proviso has(Figure<HeatFlow> capacity) {

        return Proviso.of(capacity.above(NO_HEAT));
    }
}
