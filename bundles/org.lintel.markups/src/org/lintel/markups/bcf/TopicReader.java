package org.lintel.markups.bcf;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.lintel.markups.Markups;
import org.lintel.model.Markup;
import org.lintel.model.ModelFactory;
import org.lintel.model.markup.Comment;
import org.lintel.model.markup.Viewpoint;

/** Makes a markup of one topic's folder. */
final class TopicReader {
    static final String MARKUP = "markup.bcf";
    /** Many viewers look for these two names and no others. */
    static final String VIEWPOINT = "viewpoint.bcfv";

    static final String SNAPSHOT = "snapshot.png";

    private final Archive archive;
    private final String folder;
    private final Xml root;
    private final Xml topic;
    private final Markup markup = ModelFactory.eINSTANCE.createMarkup();
    private final Set<Archive.Member> used = new HashSet<>();
    /** All that was read, in which to look for references to other files. */
    private final List<Xml> documents = new ArrayList<>();

    TopicReader(Archive archive, Archive.Member file) throws IOException {
        this.archive = archive;
        folder = file.folder();
        root = file.xml("Markup");
        topic = root.first("Topic").orElseThrow(() -> new IOException(file.name() + " holds no Topic"));
        used.add(file);
        documents.add(root);
    }

    Markup markup() throws IOException {
        Layout.upgradeMarkup(root, topic);
        String guid = topic.takeAttribute("Guid");
        markup.setGuid(
                Values.guid(guid.isEmpty() ? folder.replaceAll(".*/(?=.)|/$", "") : guid, topic.textOf("Title")));
        List<Xml> comments = items("Comments", "Comment");
        markup.setStatus(status(comments));
        for (Xml comment : comments) {
            markup.getComments().add(comment(comment));
        }
        fields();
        viewpoints();
        markup.getAttachments().addAll(new AttachmentReader(archive, folder).read(topic, documents, used));
        markup.setForeign(XmlText.compact(root));
        String unreworded = Markups.firstViewpoint(markup).guid();
        markup.setAutomatic(
                markup.getViewpoints().stream().anyMatch(view -> view.guid().equalsIgnoreCase(unreworded)));
        return markup;
    }

    /** BCF 1.0 gives a topic no author and no date; those of its first comment stand in. */
    private void fields() {
        Optional<Comment> first = markup.getComments().stream()
                .filter(comment -> comment.date() != null)
                .min(Comparator.comparing(Comment::date));
        markup.setTitle(topic.take("Title").orElse(""));
        markup.setDescription(topic.take("Description").orElse(""));
        markup.setPriority(topic.take("Priority").orElse(null));
        markup.setAssignee(topic.take("AssignedTo").orElse(null));
        markup.setAuthor(topic.take("CreationAuthor")
                .or(() -> first.map(Comment::author))
                .orElse(""));
        markup.setCreated(topic.take("CreationDate", Values::instant)
                .or(() -> first.map(Comment::date))
                .orElse(Instant.EPOCH));
        markup.setModified(topic.take("ModifiedDate", Values::instant).orElse(null));
        markup.setModifiedBy(topic.take("ModifiedAuthor").orElse(null));
        // It stays in the XML for its time of day.
        markup.setDue(Values.date(topic.textOf("DueDate")).orElse(null));
    }

    /** In BCF 1.0 the latest comment has it. */
    private String status(List<Xml> comments) {
        String own = topic.takeAttribute("TopicStatus");
        return !own.isEmpty()
                ? own
                : comments.stream()
                        .filter(comment -> !comment.textOf("VerbalStatus").isEmpty())
                        .max(Comparator.comparing(comment ->
                                Values.instant(comment.textOf("Date")).orElse(Instant.EPOCH)))
                        .map(comment -> comment.textOf("VerbalStatus"))
                        .orElse(Markups.OPEN);
    }

    private Comment comment(Xml xml) throws IOException {
        Instant date = xml.take("Date", Values::instant).orElse(null);
        String author = xml.take("Author").orElse("");
        String text = xml.take("Comment").orElse("");
        String[] content = {markup.getGuid(), Objects.toString(date), author, text};
        String guid = Values.guid(xml.takeAttribute("Guid"), content);
        boolean taken =
                markup.getComments().stream().anyMatch(other -> other.guid().equalsIgnoreCase(guid));
        return new Comment(
                taken ? Markups.guid(content) : guid, author, date, text, xml.isEmpty() ? "" : XmlText.compact(xml));
    }

    private void viewpoints() throws IOException {
        List<Xml> entries = new ArrayList<>(items("Viewpoints", "ViewPoint"));
        if (entries.isEmpty()) {
            entries.add(new Xml("ViewPoint").with("Viewpoint", VIEWPOINT).with("Snapshot", SNAPSHOT));
        }
        for (Xml entry : entries) {
            Optional<Archive.Member> file = archive.find(folder, entry.textOf("Viewpoint"));
            Optional<Archive.Member> snapshot = archive.find(folder, entry.textOf("Snapshot"));
            if (file.isEmpty() && snapshot.isEmpty()) {
                continue;
            }
            file.ifPresent(used::add);
            snapshot.ifPresent(used::add);
            Xml view = file.isPresent() ? file.get().xml(ViewpointXml.ROOT) : new Xml(ViewpointXml.ROOT);
            documents.add(view);
            String inner = view.attribute("Guid");
            String outer = entry.takeAttribute("Guid");
            String guid = Values.guid(outer.isEmpty() ? inner : outer, markup.getGuid(), entry.textOf("Viewpoint"));
            Viewpoint viewpoint = ViewpointXml.read(
                    guid, entry, view, snapshot.map(Archive.Member::content).orElse(null));
            markup.getViewpoints().add(viewpoint);
            markup.getGlobalIds()
                    .addAll(viewpoint.selected().stream().distinct().toList());
        }
    }

    private List<Xml> items(String list, String item) {
        List<Xml> items = topic.all(list, item);
        topic.all(list).forEach(holder -> holder.remove(item));
        topic.children.removeIf(child -> child.name.equals(list) && child.isEmpty());
        return items;
    }
}
