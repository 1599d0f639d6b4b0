package org.lintel.project;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.model.Markup;
import org.lintel.model.ModelFactory;
import org.lintel.model.markup.Attachment;
import org.lintel.model.markup.Blob;
import org.lintel.model.markup.Camera;
import org.lintel.model.markup.Comment;
import org.lintel.model.markup.Drawing;
import org.lintel.model.markup.Lens;
import org.lintel.model.markup.Viewpoint;
import org.lintel.model.markup.Visibility;
import org.lintel.model.values.InputException;
import org.lintel.units.Angle;
import org.lintel.units.Length;

/** @param files the project's snapshots and attachments, by their hashes */
record MarkupReader(Map<String, Blob> files) {
    /** It names a folder in a BCF archive. */
    private static final Pattern GUID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private static final String TIME = "a time such as 2025-01-31T09:30:00Z";

    static Map<String, Blob> files(Fields project) throws InputException {
        Map<String, Blob> files = new HashMap<>();
        project.objects("files", file -> {
            byte[] content = file.required("base64", Base64.getDecoder()::decode, "Base64");
            if (!Sha256.of(content).equals(file.text("sha256"))) {
                throw file.fault("base64", "does not match its sha256");
            }
            return files.put(file.text("sha256"), new Blob(content));
        });
        return files;
    }

    Markup markup(Fields fields) throws InputException {
        Markup markup = ModelFactory.eINSTANCE.createMarkup();
        markup.setGuid(guid(fields));
        markup.setTitle(fields.text("title"));
        markup.setDescription(fields.optionalText("description").orElse(""));
        markup.setAutomatic(fields.flag("automatic"));
        markup.setStatus(fields.text("status"));
        markup.setPriority(fields.optionalText("priority").orElse(null));
        markup.setAssignee(fields.optionalText("assignee").orElse(null));
        markup.setDue(fields.parsed("due", LocalDate::parse, "a date such as 2025-01-31")
                .orElse(null));
        markup.setAuthor(fields.text("author"));
        markup.setCreated(fields.required("created", Instant::parse, TIME));
        markup.setModified(fields.parsed("modified", Instant::parse, TIME).orElse(null));
        markup.setModifiedBy(fields.optionalText("modifiedBy").orElse(null));
        markup.getGlobalIds().addAll(fields.texts("elements"));
        markup.getFindings().addAll(fields.texts("findings"));
        fields.objects("comments", comment -> markup.getComments().add(comment(comment, markup)));
        markup.getViewpoints().addAll(fields.objects("viewpoints", this::viewpoint));
        markup.getAttachments().addAll(fields.objects("attachments", this::attachment));
        markup.setForeign(fields.optionalText("bcf").orElse(null));
        return markup;
    }

    /** In version 1 it had its text alone; it gets the same GUID each time that file is opened. */
    private static Comment comment(Fields fields, Markup markup) throws InputException {
        String place = markup.getGuid() + " " + markup.getComments().size();
        return new Comment(
                fields.optionalText("guid").isPresent()
                        ? guid(fields)
                        : UUID.nameUUIDFromBytes(place.getBytes(StandardCharsets.UTF_8))
                                .toString(),
                fields.optionalText("author").orElse(""),
                fields.parsed("date", Instant::parse, TIME).orElse(null),
                fields.text("text"),
                fields.optionalText("bcf").orElse(""));
    }

    private Viewpoint viewpoint(Fields fields) throws InputException {
        return new Viewpoint(
                guid(fields),
                fields.object("camera", MarkupReader::camera).orElse(null),
                fields.optionalText("storey").orElse(null),
                fields.texts("selected"),
                new Visibility(!fields.flag("isolated"), fields.texts("exceptions")),
                fields.optionalText("snapshot").isPresent() ? file(fields, "snapshot") : null,
                fields.objects("drawings", MarkupReader::drawing),
                fields.optionalText("bcf").orElse(""));
    }

    private static Camera camera(Fields fields) throws InputException {
        boolean orthogonal = fields.optionalText("height").isPresent();
        String size = orthogonal ? "height" : "fieldOfView";
        double value = fields.number(size);
        if (value <= 0 || !orthogonal && value >= 180) {
            throw fields.fault(size, "is out of range");
        }
        Vector3dc direction = vector(fields, "direction");
        Vector3dc up = vector(fields, "up");
        if (direction.cross(up, new Vector3d()).length() == 0) {
            throw fields.fault("up", "is not across the direction");
        }
        Lens lens = orthogonal
                ? new Lens.Orthogonal(Length.METRES.of(value))
                : new Lens.Perspective(Angle.DEGREES.of(value));
        return new Camera(vector(fields, "eye"), direction, up, lens);
    }

    private static Drawing drawing(Fields fields) throws InputException {
        Drawing.Tool tool = fields.required(
                "tool", word -> Drawing.Tool.valueOf(word.toUpperCase(Locale.ROOT)), "cloud, arrow, text or pen");
        double[] numbers = numbers(fields, "points");
        if (numbers.length % 2 != 0 || !tool.takes(numbers.length / 2)) {
            throw fields.fault("points", "has the wrong count of numbers for its tool");
        }
        List<Vector2dc> points = new ArrayList<>();
        for (int i = 0; i < numbers.length; i += 2) {
            points.add(new Vector2d(numbers[i], numbers[i + 1]));
        }
        if (!fields.text("colour").matches("#\\p{XDigit}{6}")) {
            throw fields.fault("colour", "is not a colour such as #E5392E");
        }
        return new Drawing(tool, points, fields.optionalText("text").orElse(""), Integer.decode(fields.text("colour")));
    }

    private Attachment attachment(Fields fields) throws InputException {
        Blob content = file(fields, "file");
        return fields.required("path", path -> new Attachment(path, content), "a path inside a BCF archive");
    }

    private Blob file(Fields fields, String name) throws InputException {
        return Optional.ofNullable(files.get(fields.text(name)))
                .orElseThrow(() -> fields.fault(name, "is not among the files"));
    }

    private static Vector3dc vector(Fields fields, String name) throws InputException {
        double[] numbers = numbers(fields, name);
        if (numbers.length != 3) {
            throw fields.fault(name, "is not three numbers");
        }
        return new Vector3d(numbers);
    }

    private static double[] numbers(Fields fields, String name) throws InputException {
        String expected = "numbers with spaces between";
        double[] numbers = fields.required(
                name,
                text -> Arrays.stream(text.strip().split("\\s+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray(),
                expected);
        if (!Arrays.stream(numbers).allMatch(Double::isFinite)) {
            throw fields.fault(name, "is not " + expected);
        }
        return numbers;
    }

    static String guid(Fields fields) throws InputException {
        if (!GUID.matcher(fields.text("guid")).matches()) {
            throw fields.fault("guid", "is not a UUID");
        }
        return fields.text("guid");
    }
}
