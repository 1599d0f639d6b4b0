package org.lintel.markups.bcf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.lintel.markups.Images;
import org.lintel.markups.Markups;
import org.lintel.markups.Pictures;
import org.lintel.model.Building;
import org.lintel.model.Markup;
import org.lintel.model.markup.Viewpoint;

/** Writes markups as a BCF archive. */
public final class BcfWriter {
    private final BcfVersion version;
    private final Pictures pictures;
    private final AttachmentWriter attachments;
    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final List<Xml> topics = new ArrayList<>();

    private BcfWriter(Building building, BcfVersion version) {
        this.version = version;
        pictures = new Pictures(building);
        attachments = new AttachmentWriter(version);
    }

    /** A topic for each markup, with a snapshot of each viewpoint. */
    public static byte[] archive(Building building, List<Markup> markups, BcfVersion version) throws IOException {
        BcfWriter writer = new BcfWriter(building, version);
        Xml stamp = new Xml("Version").attribute("VersionId", version.number());
        writer.files.put(
                "bcf.version",
                XmlText.document(stamp.with("DetailedVersion", version == BcfVersion.V2_1 ? version.number() : null)));
        for (Markup markup : markups) {
            writer.add(markup);
        }
        return writer.finish();
    }

    private void add(Markup markup) throws IOException {
        String folder =
                (version == BcfVersion.V3_0 ? markup.getGuid().toLowerCase(Locale.ROOT) : markup.getGuid()) + "/";
        Xml root = TopicXml.of(markup, topics.size() + 1, pictures.building());
        topics.add(root.open("Topic"));
        Map<String, Xml> documents = new LinkedHashMap<>(Map.of(TopicReader.MARKUP, root));
        for (Viewpoint view : markup.getViewpoints()) {
            Xml entry = new ViewpointXml(pictures, version).write(markup, view);
            boolean first = documents.size() == 1;
            // Only 2.1 fixes the name, and so the format, of the first snapshot.
            boolean asItCame = view.snapshot() != null
                    && view.drawings().isEmpty()
                    && (Images.isPng(view.snapshot())
                            || Images.isJpeg(view.snapshot()) && !(first && version == BcfVersion.V2_1));
            String suffix = first ? "" : "-" + documents.size();
            String file = "viewpoint" + suffix + ".bcfv";
            String snapshot = "snapshot" + suffix + (asItCame && Images.isJpeg(view.snapshot()) ? ".jpg" : ".png");
            files.put(folder + snapshot, asItCame ? view.snapshot().bytes() : pictures.png(markup, view));
            documents.put(file, entry.remove(ViewpointXml.ROOT).get(0));
            entry.open("Viewpoint").text(file);
            entry.open("Snapshot").text(snapshot);
            root.open("Topic").open("Viewpoints").children.add(entry);
        }
        attachments.add(markup, folder, List.copyOf(documents.values()));
        for (Map.Entry<String, Xml> document : documents.entrySet()) {
            files.put(
                    folder + document.getKey(),
                    XmlText.document(laidOut(document.getValue(), document.getValue() == root)));
        }
    }

    private Xml laidOut(Xml document, boolean isMarkup) throws IOException {
        Schema schema = new Schema(version);
        Xml fitted = (isMarkup ? schema.markup() : schema.viewpoint())
                .fit(document)
                .orElseThrow(() -> new IOException("a markup lacks what BCF requires"));
        if (version == BcfVersion.V3_0) {
            fitted.flattened()
                    .forEach(element ->
                            element.attributes.computeIfPresent("Guid", (key, guid) -> guid.toLowerCase(Locale.ROOT)));
        } else if (isMarkup) {
            Layout.downgradeMarkup(fitted);
        } else {
            Layout.downgradeViewpoint(fitted);
        }
        return fitted;
    }

    private byte[] finish() throws IOException {
        if (version == BcfVersion.V3_0) {
            files.put("extensions.xml", XmlText.document(extensions()));
        }
        if (attachments.index().isPresent()) {
            files.put("documents.xml", XmlText.document(attachments.index().get()));
        }
        attachments.files().forEach((name, content) -> files.putIfAbsent(name, content.bytes()));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    /** The choices that a viewer offers, which must include every value in use. */
    private Xml extensions() {
        Xml xml = new Xml("Extensions");
        choices(xml, "TopicTypes", "TopicType", List.of("Issue"), topic -> Stream.of(topic.attribute("TopicType")));
        choices(
                xml,
                "TopicStatuses",
                "TopicStatus",
                Markups.STATUSES,
                topic -> Stream.of(topic.attribute("TopicStatus")));
        choices(xml, "Priorities", "Priority", Markups.PRIORITIES, topic -> Stream.of(topic.textOf("Priority")));
        choices(
                xml,
                "TopicLabels",
                "TopicLabel",
                List.of(),
                topic -> topic.all("Labels", "Label").stream().map(Xml::text));
        choices(
                xml,
                "Users",
                "User",
                List.of(),
                topic -> topic.flattened()
                        .filter(element -> element.name.matches("(Creation|Modified)?Author|AssignedTo"))
                        .map(Xml::text));
        choices(
                xml,
                "SnippetTypes",
                "SnippetType",
                List.of(),
                topic -> topic.all("BimSnippet").stream().map(snippet -> snippet.attribute("SnippetType")));
        choices(xml, "Stages", "Stage", List.of(), topic -> Stream.of(topic.textOf("Stage")));
        return xml;
    }

    private void choices(Xml xml, String list, String item, List<String> usual, Function<Xml, Stream<String>> inUse) {
        Stream.concat(usual.stream(), topics.stream().flatMap(inUse))
                .filter(value -> !value.isEmpty())
                .distinct()
                .forEach(value -> xml.open(list).append(item).text(value));
    }
}
