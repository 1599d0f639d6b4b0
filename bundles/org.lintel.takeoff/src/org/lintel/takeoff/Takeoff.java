package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.lintel.geometry.Shells;
import org.lintel.model.Building;
import org.lintel.model.Construction;
import org.lintel.model.Element;
import org.lintel.model.Filling;
import org.lintel.model.Space;
import org.lintel.model.values.Fact;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Value;
import org.lintel.units.Length;

/** Measures an imported building: its rooms, its grade and the boundaries between rooms and what is outside them. */
public final class Takeoff {
    private final Building building;
    private final Runnable checkCancelled;
    private final Problems problems;

    private Takeoff(Building building, BooleanSupplier cancelled) {
        this.building = building;
        problems = new Problems(building);
        checkCancelled = () -> {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
        };
    }

    public static void measure(Building building) {
        measure(building, () -> false);
    }

    /**
     * Adds the results to the building, which must not have been measured before.
     *
     * @param cancelled asked often, from several threads
     * @throws CancellationException once cancelled; the building is then of no further use
     */
    public static void measure(Building building, BooleanSupplier cancelled) {
        new Takeoff(building, cancelled).run();
    }

    private void run() {
        Value.Known<Length> grade = Grade.infer(building, problems);
        Fact.state(building, Settings.GRADE, grade);
        Bodies<Solid> constructions = constructions();
        Plugs plugs = new Plugs(constructions);
        Bodies<Solid> solids = withPlugs(constructions, plugs);
        Spaces spaces = new Spaces(solids, problems);
        List<Room> rooms = elements(Space.class).stream()
                .flatMap(space -> spaces.measure(space).stream())
                .toList();
        Scene scene = new Scene(
                solids, new Bodies<>(rooms, Room::shell), grade.value().in(Length.METRES));
        AirFinder air = new AirFinder(scene);

        List<Patch> patches = new Skin(scene, air, checkCancelled).patches();
        building.getBoundaries().addAll(Boundaries.of(building, patches));
        new Enclosure(scene, air, problems).measure(checkCancelled);
        new Shading(solids, building).measure(checkCancelled);
        new Occupancy(scene, problems).relate(building);
        new Leaks(scene, air, plugs, problems).report(building, patches);
        new Hints(problems).compare(building);
        new Overlaps(scene, problems).report();
    }

    private Bodies<Solid> constructions() {
        List<Construction> built = elements(Construction.class).stream()
                .filter(Plugs::hasBody)
                .filter(element -> !Kinds.isOpenwork(element))
                .toList();
        List<Solid> solids = new ArrayList<>();
        Parallel.map(
                        built,
                        checkCancelled,
                        element -> Shells.of(element.getBody()).stream()
                                .map(shell -> new Solid(element, shell, null))
                                .toList())
                .forEach(solids::addAll);
        return new Bodies<>(solids, Solid::shell);
    }

    private Bodies<Solid> withPlugs(Bodies<Solid> constructions, Plugs plugs) {
        List<Solid> solids = new ArrayList<>(constructions.all());
        for (Optional<Plug> fitted : Parallel.map(elements(Filling.class), checkCancelled, plugs::fit)) {
            fitted.ifPresent(plug -> {
                Shells.of(plug.block()).forEach(shell -> solids.add(new Solid(plug.filling(), shell, plug)));
                if (!Plugs.hasBody(plug.filling())) {
                    plug.filling().setBody(plug.standIn());
                }
            });
        }
        return new Bodies<>(solids, Solid::shell);
    }

    private <E extends Element> List<E> elements(Class<E> type) {
        return building.getElements().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }
}
