package org.lintel.markups.bcf;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.lintel.geometry.Vectors;
import org.lintel.markups.Images;
import org.lintel.markups.Markups;
import org.lintel.markups.Pictures;
import org.lintel.markups.PlanViews;
import org.lintel.model.Markup;
import org.lintel.model.Space;
import org.lintel.model.markup.Blob;
import org.lintel.model.markup.Camera;
import org.lintel.model.markup.Viewpoint;
import org.lintel.model.markup.Visibility;
import org.lintel.units.Length;

/** Viewpoints as BCF has them. What is kept of an imported one is its entry in the markup, with its own file inside. */
record ViewpointXml(Pictures pictures, BcfVersion version) {
    static final String ROOT = "VisualizationInfo";

    static Viewpoint read(String guid, Xml entry, Xml view, Blob snapshot) throws IOException {
        Layout.upgradeViewpoint(view);
        Optional<Camera> camera = usableCamera(view).flatMap(CameraXml::read);
        List<String> exceptions = globalIds(view.all("Components", "Visibility", "Exceptions", "Component"));
        String stated = view.first("Components", "Visibility")
                .map(xml -> xml.attribute("DefaultVisibility"))
                .orElse("");
        Visibility visibility =
                new Visibility(stated.isEmpty() ? exceptions.isEmpty() : Values.isTrue(stated), exceptions);
        List<String> selected = Stream.of(
                        globalIds(view.all("Components", "Selection", "Component")),
                        globalIds(view.all("Components", "Coloring", "Color", "Components", "Component")),
                        visibility.byDefault() ? List.<String>of() : exceptions)
                .filter(ids -> !ids.isEmpty())
                .findFirst()
                .orElse(List.of());
        entry.children.add(view);
        return new Viewpoint(
                guid, camera.orElse(null), null, selected, visibility, snapshot, List.of(), XmlText.compact(entry));
    }

    /** The entry for a viewpoint, with its own file inside. */
    Xml write(Markup markup, Viewpoint view) throws IOException {
        Xml entry = XmlText.parse(view.foreign(), "ViewPoint").attribute("Guid", view.guid());
        Xml xml = entry.open(ROOT);
        if (!Values.GUID.matcher(xml.attribute("Guid")).matches()) {
            xml.attribute("Guid", view.guid());
        }
        if (view.foreign().isEmpty()) {
            Viewpoint settled = pictures.settled(markup, view);
            components(xml.append("Components"), markup, settled);
            xml.children.add(CameraXml.write(settled.camera()));
            PlanViews.storey(pictures.building(), view).map(pictures::plan).ifPresent(plan -> {
                Xml plane = xml.append("ClippingPlanes").append("ClippingPlane");
                CameraXml.vector(
                        plane,
                        "Location",
                        new Vector3d(settled.camera().eye())
                                .setComponent(2, plan.cut().in(Length.METRES)));
                CameraXml.vector(plane, "Direction", Vectors.UP);
            });
        } else if (usableCamera(xml).isEmpty() && (version == BcfVersion.V3_0 || view.snapshot() == null)) {
            xml.children.add(0, CameraXml.write(pictures.settled(markup, view).camera()));
        }
        if (version == BcfVersion.V3_0) {
            keepOneCamera(xml, view);
        }
        return entry;
    }

    private static Optional<Xml> usableCamera(Xml view) {
        return CameraXml.in(view).stream()
                .filter(xml -> CameraXml.read(xml).isPresent())
                .findFirst();
    }

    /** 3.0 takes exactly one, and wants the shape of its picture. */
    private static void keepOneCamera(Xml xml, Viewpoint view) throws IOException {
        List<Xml> cameras = CameraXml.in(xml);
        Xml camera = usableCamera(xml)
                .orElseThrow(() -> new IOException("the viewpoint " + view.guid() + " has no usable camera"));
        for (Xml other : cameras) {
            if (other != camera) {
                xml.children.remove(other);
                xml.open("OtherCameras").children.add(other);
            }
        }
        if (Values.number(camera.textOf("AspectRatio")).orElse(0.0) <= 0) {
            double aspect = Optional.ofNullable(view.snapshot())
                    .flatMap(Images::read)
                    .map(image -> (double) image.getWidth() / image.getHeight())
                    .orElse(Camera.ASPECT);
            camera.with("AspectRatio", CameraXml.number(aspect));
        }
    }

    private void components(Xml components, Markup markup, Viewpoint view) {
        List<String> selected = view.selected().isEmpty() ? Markups.globalIds(markup) : view.selected();
        list(components.append("Selection"), selected);
        Xml visibility = components
                .append("Visibility")
                .attribute("DefaultVisibility", view.visibility().byDefault());
        visibility
                .append("ViewSetupHints")
                .attribute(
                        "SpacesVisible", pictures.subject(markup, view).stream().anyMatch(Space.class::isInstance))
                .attribute("SpaceBoundariesVisible", false)
                .attribute("OpeningsVisible", false);
        list(visibility.append("Exceptions"), view.visibility().exceptions());
        if (components.first("Selection", "Component").isPresent()) {
            String colour = String.format(Locale.ROOT, "%06X", Pictures.HIGHLIGHT);
            list(
                    components
                            .append("Coloring")
                            .append("Color")
                            .attribute("Color", colour)
                            .append("Components"),
                    selected);
        }
    }

    /** A malformed id would lead no viewer to its element. */
    private static void list(Xml holder, List<String> globalIds) {
        globalIds.stream()
                .filter(Values.GLOBAL_ID.asMatchPredicate())
                .forEach(id -> holder.append("Component").attribute("IfcGuid", id));
    }

    private static List<String> globalIds(List<Xml> components) {
        return components.stream()
                .map(component -> component.attribute("IfcGuid"))
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList();
    }
}
