package org.lintel.ifc.engine;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.lintel.ifc.IfcGeoreference;
import org.lintel.ifc.IfcModel;
import org.lintel.ifc.IfcProduct;
import org.lintel.ifc.IfcUnits;
import org.lintel.ifc.process.Refusal;

/** Reads what a file says of the products that bear on an energy check. */
final class ModelReader {
    private static final List<String> CLASSES = List.of(("IfcSite IfcBuilding IfcBuildingStorey IfcSpace IfcWall "
                    + "IfcSlab IfcRoof IfcCurtainWall IfcPlate IfcMember IfcColumn IfcBeam IfcFooting IfcCovering "
                    + "IfcShadingDevice IfcGeographicElement IfcOpeningElement IfcWindow IfcDoor "
                    + "IfcBuildingElementPart IfcElementAssembly IfcStair IfcRamp IfcFlowTerminal")
            .split(" "));

    private final OpenFile file;
    private final Entity project;
    private final IfcUnits units;
    private final Placements placements;
    private final KnownBodies bodies;

    ModelReader(OpenFile file, KnownBodies bodies) throws Refusal {
        List<Entity> projects = file.instancesOf("IfcProject");
        if (projects.size() != 1) {
            // IfcOpenShell would take every length as metres.
            throw new Refusal("it has " + projects.size() + " IfcProject entities instead of one, so its units are"
                    + " unknown. Export it again.");
        }
        this.file = file;
        this.bodies = bodies;
        project = projects.get(0);
        units = UnitReader.of(project);
        placements = new Placements(Kernel.exact(file), units.metres());
    }

    Placements placements() {
        return placements;
    }

    IfcModel read(int share, int shares) {
        PropertyReader properties = new PropertyReader(file, units);
        ProductReader reader =
                new ProductReader(properties, new MaterialReader(file, properties, units.metres()), placements, bodies);
        placements.levelStoreys(file.instancesOf("IfcBuildingStorey"));
        List<Entity> wanted = List.copyOf(wanted().values());
        List<IfcProduct> products = IntStream.iterate(share, i -> i < wanted.size(), i -> i + shares)
                .mapToObj(i -> file.scoped(() -> reader.read(wanted.get(i))))
                .toList();
        IfcGeoreference georeference = GeoreferenceReader.read(file, project, properties, units.metres());
        List<String> faults = file.takeLosses().stream().distinct().toList();
        return new IfcModel(
                file.schema(),
                exporter(),
                project.text("GlobalId"),
                project.text("LongName", "Name"),
                units,
                georeference,
                products,
                faults);
    }

    private SortedMap<Integer, Entity> wanted() {
        SortedMap<Integer, Entity> wanted = new TreeMap<>();
        CLASSES.forEach(name -> file.instancesOf(name).forEach(product -> wanted.put(product.id(), product)));
        for (Entity proxy : file.instancesOf("IfcBuildingElementProxy")) {
            if (!proxy.entities("Decomposes").isEmpty()) {
                wanted.put(proxy.id(), proxy);
            }
        }
        for (String name : List.of("IfcLightFixtureType", "IfcAirTerminalType")) {
            file.instancesOf(name).stream()
                    .flatMap(type -> type.entities("Types", "ObjectTypeOf").stream())
                    .flatMap(relation -> relation.entities("RelatedObjects").stream())
                    .forEach(product -> wanted.put(product.id(), product));
        }
        return wanted;
    }

    private String exporter() {
        return project.follow("OwnerHistory", "OwningApplication").stream()
                .map(application -> application.text("ApplicationFullName"))
                .filter(name -> !name.isBlank())
                .findFirst()
                .orElseGet(file::originatingSystem);
    }
}
