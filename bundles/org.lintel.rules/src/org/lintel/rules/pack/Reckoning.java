package org.lintel.rules.pack;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.lintel.design.Catalogue;
import org.lintel.design.Design;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Element;
import org.lintel.model.Space;
import org.lintel.model.Subject;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Value;
import org.lintel.model.values.ValueType;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.InstalledLighting;
import org.lintel.rules.kit.Rooms;
import org.lintel.units.Airflow;
import org.lintel.units.AirflowDensity;
import org.lintel.units.Area;
import org.lintel.units.Headcount;
import org.lintel.units.Power;
import org.lintel.units.PowerDensity;
import org.lintel.units.Quantity;

/** What a pack's rule limits: an input of each subject, or something calculated from several. */
record Reckoning<Q extends Quantity<Q>>(
        String key,
        Set<Scope> scopes,
        BuildingSystem system,
        ValueType<Q> type,
        BiFunction<Design, Subject, Figure<Q>> figure) {
    private static final Reckoning<PowerDensity> LIGHTING = new Reckoning<>(
            "lighting-power-density",
            Set.of(Scope.SPACE),
            BuildingSystem.LIGHTING,
            Amount.between(0, 1000, PowerDensity.SI),
            (design, room) -> lighting(design, (Space) room)
                    .against(floorArea(design, room), "lighting power density", "power ÷ floor area", Power::per));
    private static final Reckoning<AirflowDensity> AIR_PER_AREA = new Reckoning<>(
            "outdoor-air-per-floor-area",
            Set.of(Scope.SPACE),
            BuildingSystem.VENTILATION,
            Amount.between(0, 100, AirflowDensity.SI),
            (design, room) -> outdoorAir(design, room)
                    .against(
                            floorArea(design, room),
                            "outdoor air for the floor area",
                            "outdoor air ÷ floor area",
                            (air, area) -> AirflowDensity.SI.of(
                                    air.in(Airflow.LITRES_PER_SECOND) / area.in(Area.SQUARE_METRES))));
    private static final Reckoning<Airflow> AIR_PER_PERSON = new Reckoning<>(
            "outdoor-air-per-occupant",
            Set.of(Scope.SPACE),
            BuildingSystem.VENTILATION,
            Amount.between(0, 1000, Airflow.LITRES_PER_SECOND),
            (design, room) -> outdoorAir(design, room)
                    .against(
                            Figure.of("occupants", design.value(room, Inputs.OCCUPANTS), Headcount.DIMENSION),
                            "outdoor air for each occupant",
                            "outdoor air ÷ occupants",
                            (air, people) -> people.base() == 0
                                    ? Airflow.LITRES_PER_SECOND.of(Double.POSITIVE_INFINITY)
                                    : air.times(1 / people.base())));

    static List<Reckoning<?>> of(Kind kind, Catalogue catalogue) {
        List<Reckoning<?>> all = new ArrayList<>(List.of(LIGHTING, AIR_PER_AREA, AIR_PER_PERSON));
        for (Input<?> input : catalogue.inputs()) {
            if (input.type() instanceof Amount<?> amount) {
                all.add(of(input, amount, kind));
            }
        }
        return all.stream()
                .filter(reckoning -> reckoning.scopes().contains(kind.scope()))
                .toList();
    }

    private static <Q extends Quantity<Q>> Reckoning<Q> of(Input<?> input, Amount<Q> amount, Kind kind) {
        BuildingSystem system = kind.isSurface()
                ? BuildingSystem.ENVELOPE
                : amount.valueClass() == Power.class ? BuildingSystem.LIGHTING : BuildingSystem.VENTILATION;
        return new Reckoning<>(input.key(), input.scopes(), system, amount, (design, subject) -> {
            if (input.equals(Inputs.LIGHTING_WATTS)) {
                return lighting(design, (Space) subject).map(input.label(), "sum", amount.valueClass()::cast);
            }
            Value<?> value = input.equals(Inputs.WATTS)
                    ? InstalledLighting.stated(design, (Element) subject, Inputs.WATTS)
                    : design.value(subject, input);
            return Figure.of(
                    input.label(),
                    value.map(amount.valueClass()::cast),
                    amount.least().dimension());
        });
    }

    private static Figure<Power> lighting(Design design, Space room) {
        return InstalledLighting.ofRoom(design, room);
    }

    private static Figure<Area> floorArea(Design design, Subject room) {
        return Figure.of("floor area", Rooms.floorArea(design, (Space) room), Area.DIMENSION);
    }

    private static Figure<Airflow> outdoorAir(Design design, Subject room) {
        return Figure.of("design outdoor air", design.value(room, Inputs.OUTDOOR_AIR), Airflow.DIMENSION);
    }
}
