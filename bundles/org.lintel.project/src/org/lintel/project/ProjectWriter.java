package org.lintel.project;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import org.lintel.model.Waiver;
import org.lintel.model.values.Entry;
import org.lintel.model.values.Reading;
import org.lintel.model.values.Target;
import org.lintel.rules.pack.Packs;

/** Lays out the fields of a project file, in a fixed order and with nothing that changes from save to save. */
final class ProjectWriter {
    private ProjectWriter() {}

    static ObjectNode project(Project project, Folder folder) throws IOException {
        ObjectNode root = JsonNodeFactory.instance.objectNode();
        root.put("format", ProjectFile.FORMAT).put("version", ProjectFile.VERSION);
        ArrayNode models = root.putArray("models");
        for (ModelLink model : project.models()) {
            models.addObject().put("path", folder.pathTo(model.path())).put("sha256", model.sha256());
        }
        root.put(
                "code",
                project.code() != null && Packs.isNamed(project.code())
                        ? folder.pathTo(Path.of(project.code()))
                        : project.code());
        ArrayNode settings = root.putArray("settings");
        ArrayNode inputs = root.putArray("inputs");
        for (Entry entry : project.entries()) {
            boolean ofBuilding = entry.target().equals(Target.BUILDING);
            entry(
                    ofBuilding
                            ? settings.addObject()
                            : inputs.addObject().put("target", entry.target().toString()),
                    entry);
        }
        ArrayNode waivers = root.putArray("waivers");
        project.waivers().forEach(waiver -> waiver(waivers.addObject(), waiver));
        MarkupWriter markups = new MarkupWriter();
        markups.write(root.putArray("markups"), project.markups());
        if (project.checked() != null) {
            BaselineFields.write(root.putObject("checked"), project.checked());
        }
        if (project.since() != null) {
            BaselineFields.write(root.putObject("since"), project.since());
        }
        // Last, because its lines are long.
        markups.writeFiles(root);
        return root;
    }

    private static void entry(ObjectNode node, Entry entry) {
        node.put("input", entry.input()).put("value", entry.value());
        putUnlessEmpty(node, "unit", entry.unit());
        putUnlessEmpty(node, "note", entry.note());
        node.put("origin", entry.origin());
    }

    private static void waiver(ObjectNode node, Waiver waiver) {
        node.put("finding", waiver.getFinding())
                .put("reason", waiver.getReason())
                .put("verdict", waiver.getVerdict().getLiteral())
                .put("message", waiver.getMessage());
        reading(node, "actual", waiver.getActual());
        reading(node, "limit", waiver.getLimit());
    }

    static void reading(ObjectNode node, String name, Reading reading) {
        if (reading != null) {
            node.putObject(name).put("value", reading.value()).put("unit", reading.unit());
        }
    }

    static void putUnlessEmpty(ObjectNode node, String name, String text) {
        if (text != null && !text.isEmpty()) {
            node.put(name, text);
        }
    }
}
