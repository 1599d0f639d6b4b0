package org.lintel.markups;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLStreamException;
import org.lintel.model.Building;
import org.lintel.model.Markup;

/** Writes markups in the BIM Collaboration Format. */
public final class Bcf {
    public static final String VERSION = "2.1";

    private Bcf() {}

    /** A topic for each markup, with a viewpoint and a snapshot. */
    public static byte[] archive(Building building, List<Markup> markups) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            XmlDocument version = new XmlDocument("Version").attribute("VersionId", VERSION);
            add(zip, "bcf.version", version.leaf("DetailedVersion", VERSION).finish());
            if (!markups.isEmpty()) {
                addTopics(zip, building, markups);
            }
        } catch (XMLStreamException failure) {
            throw new IOException(failure);
        }
        return bytes.toByteArray();
    }

    private static void addTopics(ZipOutputStream zip, Building building, List<Markup> markups)
            throws IOException, XMLStreamException {
        Scene scene = new Scene(building);
        int index = 0;
        for (Markup markup : markups) {
            index++;
            Sight viewpoint = Sight.on(markup.getElements(), scene);
            TopicFiles topic = new TopicFiles(building, markup, viewpoint);
            String folder = markup.getGuid() + "/";
            add(zip, folder + "markup.bcf", topic.markupXml(index));
            add(zip, folder + TopicFiles.VIEWPOINT, topic.viewpointXml());
            add(zip, folder + TopicFiles.SNAPSHOT, Images.png(Snapshot.of(viewpoint)));
        }
    }

    private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(content);
        zip.closeEntry();
    }
}
