package org.lintel.markups.bcf;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lintel.markups.Markups;
import org.lintel.model.Markup;
import org.lintel.model.markup.Attachment;
import org.lintel.model.markup.Blob;

/** Finds a place in one archive for the attachments of all its topics. */
final class AttachmentWriter {
    private final BcfVersion version;
    private final Map<String, Blob> files = new LinkedHashMap<>();
    private final Xml index = new Xml("DocumentInfo");

    AttachmentWriter(BcfVersion version) {
        this.version = version;
    }

    static Stream<Xml> references(Xml document) {
        return document.flattened()
                .filter(element -> element.name.equals("Reference") || element.name.equals("ReferencedDocument"));
    }

    /** By their names in the archive. */
    Map<String, Blob> files() {
        return files;
    }

    /** The content of documents.xml, if there are any. */
    Optional<Xml> index() {
        return Optional.of(index).filter(xml -> !xml.isEmpty());
    }

    /** Mends the references in a topic's documents, its markup first, where a file has to move. */
    void add(Markup markup, String folder, List<Xml> documents) {
        Map<String, Blob> own = new HashMap<>();
        markup.getAttachments().forEach(attachment -> own.put(attachment.path(), attachment.content()));
        Set<String> filed = new HashSet<>();
        List<Xml> links = documents.get(0).all("Topic", "DocumentReferences", "DocumentReference");
        for (Xml link : links) {
            mend(link, markup.getGuid() + links.indexOf(link), own).ifPresent(filed::add);
        }
        for (Attachment attachment : markup.getAttachments()) {
            List<Xml> references = documents.stream()
                    .flatMap(AttachmentWriter::references)
                    .filter(reference -> reference.text().equals(attachment.path()))
                    .toList();
            if (!references.isEmpty() || !filed.contains(attachment.path())) {
                String path = place(attachment, folder);
                references.forEach(reference -> reference.text(path));
            }
        }
    }

    /** Two imports can each bring a file of one name; the later one then goes into its topic's folder. */
    private String place(Attachment attachment, String folder) {
        String path = attachment.path();
        if (path.startsWith(Attachment.BESIDE)) {
            String name = path.substring(Attachment.BESIDE.length());
            if (files.computeIfAbsent(name, free -> attachment.content()).equals(attachment.content())) {
                return path;
            }
            path = "attached/" + name;
        }
        files.put(folder + path, attachment.content());
        return path;
    }

    /** @return the path of the attachment that became a document of 3.0, if any did */
    private Optional<String> mend(Xml link, String identity, Map<String, Blob> own) {
        if (version == BcfVersion.V2_1) {
            link.take("DocumentGuid")
                    .ifPresent(guid -> link.with("ReferencedDocument", AttachmentReader.DOCUMENTS + guid));
            return Optional.empty();
        }
        link.attribute("Guid", Values.guid(link.attribute("Guid"), identity));
        Optional<String> path = link.take("ReferencedDocument");
        if (path.filter(own::containsKey).isEmpty()) {
            link.with("Url", path.orElse(null));
            return Optional.empty();
        }
        Blob content = own.get(path.get());
        List<String> steps = List.of(path.get().split("/"));
        String guid = Optional.of(path.get())
                .filter(name -> name.startsWith(AttachmentReader.DOCUMENTS)
                        && Values.GUID.matcher(steps.get(2)).matches())
                .map(name -> steps.get(2).toLowerCase(Locale.ROOT))
                .filter(known ->
                        files.getOrDefault("documents/" + known, content).equals(content))
                .orElse(Markups.guid(identity, path.get()));
        if (files.put("documents/" + guid, content) == null) {
            index.open("Documents")
                    .append("Document")
                    .attribute("Guid", guid)
                    .with("Filename", steps.get(steps.size() - 1));
        }
        link.with("DocumentGuid", guid);
        return path;
    }
}
