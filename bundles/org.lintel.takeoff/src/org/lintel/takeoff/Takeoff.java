package org.lintel.takeoff;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.eclipse.emf.ecore.util.InternalEList;
import org.lintel.geometry.Shells;
import org.lintel.model.Boundary;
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
    private final Parallel parallel;
    private final Problems problems;

    private Takeoff(Building building, Parallel parallel) {
        this.building = building;
        problems = new Problems(building);
        this.parallel = parallel;
    }

    public static void measure(Building building) {
        measure(building, () -> false);
    }

    /**
     * Adds the results to the building, which must not have been measured before.
     *
     * @param cancelled asked often, from several threads
     * @throws java.util.concurrent.CancellationException once cancelled; the building is then of no further use
     */
    public static void measure(Building building, BooleanSupplier cancelled) {
        measure(building, cancelled, share -> {});
    }

    /** @param progress hears the share that is done, from 0 to 1, on any thread */
    public static void measure(Building building, BooleanSupplier cancelled, DoubleConsumer progress) {
        progress.accept(0);
        new Takeoff(building, new Parallel(cancelled, progress)).run();
    }

    private void run() {
        Value.Known<Length> grade = Grade.infer(building, problems);
        Fact.state(building, Settings.GRADE, grade);
        Bodies<Solid> constructions = constructions();
        Plugs plugs = new Plugs(constructions);
        Bodies<Solid> solids = withPlugs(constructions, plugs);
        Spaces spaces = new Spaces(solids, problems);
        List<Room> rooms = parallel.until(0.15).map(elements(Space.class), spaces::measure).stream()
                .flatMap(measured -> spaces.record(measured).stream())
                .toList();
        Scene scene = new Scene(
                solids, new Bodies<>(rooms, Room::shell), grade.value().in(Length.METRES));
        AirFinder air = new AirFinder(scene);

        List<Patch> patches = new Skin(scene, air, parallel).patches();
        // One by one and unchecked, since EMF would compare each boundary with all before it.
        Boundaries.of(building, patches, parallel)
                .forEach(((InternalEList<Boundary>) building.getBoundaries())::addUnique);
        new Enclosure(scene, air, problems).measure(parallel.until(0.9));
        new Shading(solids, building).measure(parallel.until(0.95));
        new Occupancy(scene, problems).relate(building, parallel.until(0.97));
        new Leaks(scene, air, plugs, problems).report(building, patches, parallel.until(1));
        new Hints(problems).compare(building);
        new Overlaps(scene, problems).report();
    }

    private Bodies<Solid> constructions() {
        List<Construction> built = elements(Construction.class).stream()
                .filter(Plugs::hasBody)
                .filter(element -> !Kinds.isOpenwork(element))
                .toList();
        List<Solid> solids = new ArrayList<>();
        parallel.until(0.05)
                .map(
                        built,
                        element -> Shells.of(element.getBody()).stream()
                                .map(shell -> new Solid(element, shell, null))
                                .toList())
                .forEach(solids::addAll);
        return new Bodies<>(solids, Solid::shell);
    }

    private Bodies<Solid> withPlugs(Bodies<Solid> constructions, Plugs plugs) {
        List<Solid> solids = new ArrayList<>(constructions.all());
        for (Optional<Plug> fitted : parallel.until(0.1).map(elements(Filling.class), plugs::fit)) {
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
