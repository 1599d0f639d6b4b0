package org.lintel.codes.california.mechanical;

import java.util.List;
import org.lintel.codes.california.ventilation.AirSystem;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.Verdict;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.HvacAir;
import org.lintel.rules.kit.Proviso;
import org.lintel.units.Ratio;
import org.lintel.units.Temperature;
import org.lintel.units.TemperatureDifference;

/** Air that was cooled is not heated again, beyond a small flow; a system that does so resets its supply temperature. */
final class ReheatRules {
    private static final Ratio RESET_SHARE = Ratio.PERCENT.of(25);
    private static final Figure<Ratio> RECOVERED =
            Figure.exactly("share that exempts", Ratio.PERCENT.of(75), Source.code("§144(d), (f)"));

    private ReheatRules() {}

    static void reheat(Inspection check) {
        Design design = check.design();
        for (AirSystem system : Systems.toCheck(check)) {
            List<Zone> zones = Zone.of(design, system);
            Proviso any = zones.isEmpty()
                    ? Proviso.yes(design, system.item(), MechanicalInputs.REHEAT)
                    : Proviso.any(zones.stream().map(Zone::reheats).toList());
            Proviso regulated = Proviso.all(any, isRecovered(design, system).negated());
            if (!regulated.mayHold()) {
                Systems.conclude(check, system, regulated.excusing());
            } else if (zones.isEmpty()) {
                Systems.conclude(
                        check,
                        system,
                        (system.servesRooms().mayHold()
                                        ? system.servesRooms()
                                        : system.servesRooms().excusing())
                                .where(regulated));
            } else {
                zones.forEach(zone -> test(check, zone));
            }
        }
    }

    static void supplyReset(Inspection check) {
        Design design = check.design();
        Systems.test(check, system -> {
            List<Zone> zones = Zone.of(design, system);
            Proviso reheating = zones.isEmpty()
                    ? Proviso.all(Proviso.yes(design, system.item(), MechanicalInputs.REHEAT), system.servesRooms())
                    : Proviso.any(zones.stream().map(ReheatRules::callsForReset).toList());
            return reset(design, system.item())
                    .where(
                            Proviso.all(
                                    Proviso.stated(
                                            zones.size() == 1 ? Verdict.FAIL : Verdict.PASS,
                                            zones.size() == 1 ? "It serves one zone." : ""),
                                    isRecovered(design, system).negated(),
                                    reheating.saying(
                                            reheating.mayHold()
                                                    ? "Zones of more than 300 cfm may reheat, recool or mix air."
                                                    : "No zone of more than 300 cfm reheats, recools or mixes air, other than for humidity.")))
                    .unlessClaimed(design, system.item(), MechanicalInputs.RESET_EXEMPTION);
        });
    }

    /** Its size is asked for only once it is known to reheat. */
    private static Proviso callsForReset(Zone zone) {
        Proviso reheats = zone.reheats();
        Proviso calls = Proviso.all(
                reheats,
                zone.isSmall().negated(),
                zone.needsReheatFor(MechanicalInputs.ReheatExemption.HUMIDITY).negated());
        return calls.mayHold() && !reheats.holds() ? reheats : calls;
    }

    private static void test(Inspection check, Zone zone) {
        Proviso turnsDown = Proviso.all(
                zone.system().hasVavZones(), Proviso.of(zone.minimum().atMost(zone.greatestMinimum())));
        Proviso process = zone.needsReheatFor(
                MechanicalInputs.ReheatExemption.PRESSURE, MechanicalInputs.ReheatExemption.HUMIDITY);
        Draft finding = check.finding(zone.spaces().get(0)).listing(zone.spaces());
        Proviso.any(turnsDown, zone.isSmall())
                .where(Proviso.all(zone.reheats(), process.negated()))
                .conclude(
                        zone.rooms().size() > 1 ? finding.about("Zone '" + zone.name() + "'") : finding, check.units());
    }

    private static Proviso isRecovered(Design design, AirSystem system) {
        Value<Ratio> share = design.value(system.item(), MechanicalInputs.RECOVERED_REHEAT);
        return share.isKnown()
                ? Proviso.of(Figure.of("solar or recovered share of reheat", share, Ratio.DIMENSION)
                        .atLeast(RECOVERED))
                : Proviso.stated(Verdict.FAIL, "");
    }

    private static Proviso reset(Design design, Item system) {
        Value<Temperature> supply = design.value(system, HvacAir.SUPPLY_TEMPERATURE);
        Value<Temperature> room = design.value(system, HvacAir.ROOM_TEMPERATURE);
        Value<Temperature> reset = design.value(system, HvacAir.RESET_TEMPERATURE);
        Value<TemperatureDifference> span =
                room.with(supply, Source.calculation("room less supply"), Temperature::above);
        Value<TemperatureDifference> towardsRoom = reset.with(
                        supply, Source.calculation("reset less supply"), Temperature::above)
                .with(
                        span,
                        Source.calculation("towards the room's temperature"),
                        (moved, whole) -> moved.times(Math.signum(whole.base())).max(TemperatureDifference.ZERO));
        Figure<TemperatureDifference> needed = Figure.of(
                        "design difference",
                        span.map(whole -> whole.max(whole.times(-1))),
                        TemperatureDifference.DIMENSION)
                .map("reset required", "25 % of the design difference", whole -> whole.times(RESET_SHARE));
        return Proviso.of(Figure.of("reset", towardsRoom, TemperatureDifference.DIMENSION)
                        .atLeast(needed))
                .noting(finding -> finding.given(HvacAir.SUPPLY_TEMPERATURE, supply)
                        .given(HvacAir.ROOM_TEMPERATURE, room)
                        .given(HvacAir.RESET_TEMPERATURE, reset));
    }
}
