package org.lintel.markups;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.model.Building;
import org.lintel.model.Element;
import org.lintel.model.Markup;
import org.lintel.model.ModelFile;
import org.lintel.model.Space;
import org.lintel.model.markup.Camera;

/** The XML files of one BCF 2.1 topic. */
record TopicFiles(Building building, Markup markup, Sight viewpoint) {
    /** Many viewers look for these two names and no others. */
    static final String VIEWPOINT = "viewpoint.bcfv";

    static final String SNAPSHOT = "snapshot.png";

    byte[] markupXml(int index) throws XMLStreamException {
        XmlDocument xml = new XmlDocument("Markup");
        if (!building.getFiles().isEmpty()) {
            xml.open("Header");
            for (ModelFile file : building.getFiles()) {
                xml.open("File");
                if (isGlobalId(file.getProjectGuid())) {
                    xml.attribute("IfcProject", file.getProjectGuid());
                }
                xml.leaf("Filename", file.getPath().getFileName()).end();
            }
            xml.end();
        }
        xml.open("Topic")
                .attribute("Guid", markup.getGuid())
                .attribute("TopicType", "Issue")
                .attribute("TopicStatus", markup.getStatus())
                .leaf("Title", markup.getTitle())
                .leaf("Index", index)
                .leaf("CreationDate", markup.getCreated())
                .leaf("CreationAuthor", markup.getAuthor())
                .leaf("Description", markup.getDescription())
                .end();
        return xml.open("Viewpoints")
                .attribute("Guid", viewpointGuid())
                .leaf("Viewpoint", VIEWPOINT)
                .leaf("Snapshot", SNAPSHOT)
                .end()
                .finish();
    }

    byte[] viewpointXml() throws XMLStreamException {
        XmlDocument xml = new XmlDocument("VisualizationInfo").attribute("Guid", viewpointGuid());
        List<String> selected = globalIds(markup.getElements().stream());
        List<String> hidden = globalIds(viewpoint.hidden().stream().map(Body::element));
        xml.open("Components")
                .empty("ViewSetupHints")
                .attribute("SpacesVisible", markup.getElements().stream().anyMatch(Space.class::isInstance))
                .attribute("SpaceBoundariesVisible", false)
                .attribute("OpeningsVisible", false);
        if (!selected.isEmpty()) {
            components(xml.open("Selection"), selected).end();
        }
        xml.open("Visibility").attribute("DefaultVisibility", true);
        if (!hidden.isEmpty()) {
            components(xml.open("Exceptions"), hidden).end();
        }
        xml.end();
        if (!selected.isEmpty()) {
            xml.open("Coloring")
                    .open("Color")
                    .attribute("Color", String.format(Locale.ROOT, "%06X", Snapshot.HIGHLIGHT));
            components(xml, selected).end().end();
        }
        Camera camera = viewpoint.camera();
        Vector3dc origin = building.getOrigin() == null ? new Vector3d() : building.getOrigin();
        xml.end().open("PerspectiveCamera");
        vector(xml, "CameraViewPoint", camera.eye().add(origin, new Vector3d()));
        vector(xml, "CameraDirection", camera.direction());
        vector(xml, "CameraUpVector", camera.up());
        return xml.leaf("FieldOfView", Camera.FIELD_OF_VIEW).end().finish();
    }

    private String viewpointGuid() {
        return Markups.guid(markup.getGuid(), VIEWPOINT);
    }

    private static List<String> globalIds(Stream<Element> elements) {
        return elements.map(Element::getGuid)
                .filter(TopicFiles::isGlobalId)
                .distinct()
                .toList();
    }

    /** A malformed id would make the whole file invalid. */
    private static boolean isGlobalId(String id) {
        return id != null && id.matches("[0-9A-Za-z_$]{22}");
    }

    private static XmlDocument components(XmlDocument xml, List<String> globalIds) throws XMLStreamException {
        for (String id : globalIds) {
            xml.empty("Component").attribute("IfcGuid", id);
        }
        return xml;
    }

    private static void vector(XmlDocument xml, String name, Vector3dc vector) throws XMLStreamException {
        xml.open(name);
        for (int axis = 0; axis < 3; axis++) {
            xml.leaf("XYZ".substring(axis, axis + 1), String.format(Locale.ROOT, "%.6f", vector.get(axis)));
        }
        xml.end();
    }
}
