package org.lintel.markups.bcf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lintel.model.markup.Attachment;

/** Finds the other files of a topic: all in its folder, and those beside it to which it refers. */
record AttachmentReader(Archive archive, String folder) {
    /** A document of 3.0 is kept under its GUID and its name, where a reference of 2.1 can lead to it. */
    static final String DOCUMENTS = Attachment.BESIDE + "documents/";

    /** @param used the files that are already part of the markup */
    List<Attachment> read(Xml topic, List<Xml> documents, Set<Archive.Member> used) throws IOException {
        List<Attachment> attachments = new ArrayList<>();
        for (Archive.Member member : archive.members()) {
            if (member.name().startsWith(folder)
                    && !used.contains(member)
                    && !member.name().equals("bcf.version")) {
                attachments.add(new Attachment(member.name().substring(folder.length()), member.content()));
            }
        }
        String top = folder.replaceFirst("[^/]*/$", "");
        for (Xml reference :
                documents.stream().flatMap(AttachmentWriter::references).toList()) {
            archive.find(folder, reference.text())
                    .filter(member ->
                            member.name().startsWith(top) && !member.name().startsWith(folder))
                    .ifPresent(member -> {
                        reference.text(Attachment.BESIDE + member.name().substring(top.length()));
                        attachments.add(new Attachment(reference.text(), member.content()));
                    });
        }
        for (Xml reference : topic.all("DocumentReferences", "DocumentReference")) {
            document(reference).ifPresent(attachments::add);
        }
        return attachments.stream().distinct().toList();
    }

    private Optional<Attachment> document(Xml reference) throws IOException {
        String guid = reference.textOf("DocumentGuid");
        Optional<Archive.Member> file = archive.find(folder, DOCUMENTS + guid);
        if (file.isEmpty() || !Values.GUID.matcher(guid).matches()) {
            return Optional.empty();
        }
        Optional<Archive.Member> index = archive.find(folder, Attachment.BESIDE + "documents.xml");
        Xml entry = (index.isPresent() ? index.get().xml("DocumentInfo") : new Xml("DocumentInfo"))
                .all("Documents", "Document").stream()
                        .filter(document -> document.attribute("Guid").equalsIgnoreCase(guid))
                        .findFirst()
                        .orElse(new Xml("Document"));
        String name = entry.textOf("Filename").replaceAll("(?s).*[/\\\\]", "");
        String path = DOCUMENTS + guid + "/" + (Attachment.isSafe(name) ? name : "document");
        reference.remove("DocumentGuid");
        reference.with("ReferencedDocument", path);
        if (reference.textOf("Description").isEmpty()) {
            reference.with("Description", entry.textOf("Description"));
        }
        return Optional.of(new Attachment(path, file.get().content()));
    }
}
