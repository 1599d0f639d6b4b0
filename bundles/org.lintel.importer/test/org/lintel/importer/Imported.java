package org.lintel.importer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.Problem;
import org.lintel.model.values.Fact;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Value;
import org.lintel.samples.IfcBuilder;
import org.lintel.samples.Level;
import org.lintel.samples.Solid;
import org.lintel.units.Angle;

/** An imported building, and the questions that tests ask of it. */
record Imported(Building building) {
    static Imported of(Path... files) throws InputException {
        return new Imported(Importer.read(List.of(files), Progress.NONE));
    }

    /** Writes the texts as 1.ifc, 2.ifc... and imports them. */
    static Imported written(Path folder, String... texts) throws InputException, IOException {
        List<Path> files = new ArrayList<>();
        for (String text : texts) {
            files.add(Files.writeString(folder.resolve(files.size() + 1 + ".ifc"), text));
        }
        return of(files.toArray(Path[]::new));
    }

    /** One room in four walls, 10 x 6 x 3 m outside. */
    static IfcBuilder box(String name) {
        IfcBuilder ifc = new IfcBuilder(name);
        Level ground = ifc.storey("Ground", 0);
        ground.walls(0, 0, 10, 6, 0.3, 3);
        ground.space("101", "Office", Solid.box(0.3, 0.3, 0, 9.7, 5.7, 3));
        return ifc;
    }

    Stream<Element> named(String name) {
        return building.getElements().stream().filter(element -> name.equals(element.getName()));
    }

    Element element(String name) {
        return named(name).findFirst().orElseThrow(() -> new AssertionError("no element " + name));
    }

    <T> List<T> all(Class<T> kind) {
        return building.getElements().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    double volume(String name) {
        return element(name).getBody().signedVolume();
    }

    Vector3d inWorld(Vector3dc point) {
        return new Vector3d(point).add(building.getOrigin());
    }

    Value.Known<Angle> north() {
        return Fact.of(building, Settings.TRUE_NORTH).orElseThrow();
    }

    List<Problem> problems(String words) {
        return building.getProblems().stream()
                .filter(problem -> problem.getMessage().contains(words))
                .toList();
    }

    List<Problem> problemsOf(String name) {
        return building.getProblems().stream()
                .filter(problem -> problem.getElement() == element(name))
                .toList();
    }
}
