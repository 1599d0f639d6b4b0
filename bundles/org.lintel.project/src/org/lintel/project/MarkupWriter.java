package org.lintel.project;

import static org.lintel.project.ProjectWriter.putUnlessEmpty;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.joml.Vector3dc;
import org.lintel.model.Markup;
import org.lintel.model.markup.Blob;
import org.lintel.model.markup.Camera;
import org.lintel.model.markup.Comment;
import org.lintel.model.markup.Drawing;
import org.lintel.model.markup.Lens;
import org.lintel.model.markup.Viewpoint;
import org.lintel.model.values.Choice;
import org.lintel.units.Angle;

/** Lays out a project's markups. A snapshot or attachment is named by its hash, and written once. */
final class MarkupWriter {
    private final Map<Blob, String> files = new LinkedHashMap<>();

    void write(ArrayNode list, List<Markup> markups) {
        markups.forEach(markup -> markup(list.addObject(), markup));
    }

    void writeFiles(ObjectNode root) {
        files.forEach((content, sha256) -> root.withArrayProperty("files")
                .addObject()
                .put("sha256", sha256)
                .put("base64", Base64.getEncoder().encodeToString(content.bytes())));
    }

    private void markup(ObjectNode node, Markup markup) {
        node.put("guid", markup.getGuid()).put("title", markup.getTitle());
        putUnlessEmpty(node, "description", markup.getDescription());
        if (markup.isAutomatic()) {
            node.put("automatic", true);
        }
        node.put("status", markup.getStatus());
        putUnlessEmpty(node, "priority", markup.getPriority());
        putUnlessEmpty(node, "assignee", markup.getAssignee());
        putUnlessEmpty(node, "due", Objects.toString(markup.getDue(), null));
        node.put("author", markup.getAuthor()).put("created", Objects.toString(markup.getCreated(), null));
        putUnlessEmpty(node, "modified", Objects.toString(markup.getModified(), null));
        putUnlessEmpty(node, "modifiedBy", markup.getModifiedBy());
        markup.getGlobalIds().forEach(node.putArray("elements")::add);
        texts(node, "findings", markup.getFindings());
        ArrayNode comments = node.putArray("comments");
        markup.getComments().forEach(comment -> comment(comments.addObject(), comment));
        markup.getViewpoints()
                .forEach(view -> viewpoint(node.withArrayProperty("viewpoints").addObject(), view));
        markup.getAttachments()
                .forEach(attachment -> node.withArrayProperty("attachments")
                        .addObject()
                        .put("path", attachment.path())
                        .put("file", file(attachment.content())));
        putUnlessEmpty(node, "bcf", markup.getForeign());
    }

    private static void comment(ObjectNode node, Comment comment) {
        node.put("guid", comment.guid());
        putUnlessEmpty(node, "author", comment.author());
        putUnlessEmpty(node, "date", Objects.toString(comment.date(), null));
        node.put("text", comment.text());
        putUnlessEmpty(node, "bcf", comment.foreign());
    }

    private void viewpoint(ObjectNode node, Viewpoint view) {
        node.put("guid", view.guid());
        if (view.camera() != null) {
            camera(node.putObject("camera"), view.camera());
        }
        if (view.storey() != null) {
            node.put("storey", view.storey());
        }
        texts(node, "selected", view.selected());
        if (!view.visibility().byDefault()) {
            node.put("isolated", true);
        }
        texts(node, "exceptions", view.visibility().exceptions());
        if (view.snapshot() != null) {
            node.put("snapshot", file(view.snapshot()));
        }
        view.drawings()
                .forEach(drawing -> drawing(node.withArrayProperty("drawings").addObject(), drawing));
        putUnlessEmpty(node, "bcf", view.foreign());
    }

    private static void camera(ObjectNode node, Camera camera) {
        node.put("eye", vector(camera.eye()))
                .put("direction", vector(camera.direction()))
                .put("up", vector(camera.up()));
        if (camera.lens() instanceof Lens.Perspective lens) {
            // Degrees do not come back from radians to the last digit.
            node.put("fieldOfView", Math.round(1e6 * lens.fieldOfView().in(Angle.DEGREES)) / 1e6);
        } else {
            node.put("height", camera.lens().heightAt(1));
        }
    }

    private static void drawing(ObjectNode node, Drawing drawing) {
        node.put("tool", Choice.word(drawing.tool()))
                .put("colour", String.format(Locale.ROOT, "#%06X", drawing.colour()))
                .put(
                        "points",
                        drawing.points().stream()
                                .map(point -> point.x() + " " + point.y())
                                .collect(Collectors.joining(" ")));
        putUnlessEmpty(node, "text", drawing.text());
    }

    private static String vector(Vector3dc vector) {
        return vector.x() + " " + vector.y() + " " + vector.z();
    }

    private static void texts(ObjectNode node, String name, List<String> texts) {
        texts.forEach(text -> node.withArrayProperty(name).add(text));
    }

    private String file(Blob content) {
        return files.computeIfAbsent(content, blob -> Sha256.of(blob.bytes()));
    }
}
