package org.lintel.markups.bcf;

import java.io.IOException;
import java.time.Instant;
import java.util.Optional;
import org.lintel.markups.Markups;
import org.lintel.model.Building;
import org.lintel.model.Markup;
import org.lintel.model.ModelFile;
import org.lintel.model.markup.Comment;

/** A markup's fields and comments, laid over what was kept of its import. */
final class TopicXml {
    /** For what BCF requires and nobody has said. */
    private static final String UNKNOWN = "Unknown";

    private TopicXml() {}

    static Xml of(Markup markup, int index, Building building) throws IOException {
        Xml root = XmlText.parse(markup.getForeign(), "Markup");
        Xml topic = root.open("Topic");
        if (markup.getForeign() == null) {
            building.getFiles()
                    .forEach(file -> file(root.open("Header").open("Files").append("File"), file));
            topic.with("Index", index);
        }
        topic.attribute("Guid", markup.getGuid())
                .attribute("TopicType", orElse(topic.attribute("TopicType"), "Issue"))
                .attribute("TopicStatus", orElse(markup.getStatus(), Markups.OPEN))
                .with("Title", orElse(markup.getTitle(), "Untitled"))
                .with("Priority", markup.getPriority())
                .with("CreationDate", time(markup.getCreated()))
                .with("CreationAuthor", orElse(markup.getAuthor(), UNKNOWN))
                .with("ModifiedDate", markup.getModified())
                .with("ModifiedAuthor", markup.getModifiedBy())
                .with("AssignedTo", markup.getAssignee())
                .with("Description", markup.getDescription());
        String due = topic.textOf("DueDate");
        if (!Values.date(due).equals(Optional.ofNullable(markup.getDue())) || !Values.isTime(due)) {
            topic.take("DueDate", Values::date);
            // Noon is on the same day in nearly every zone.
            topic.with("DueDate", markup.getDue() == null ? null : markup.getDue() + "T12:00:00Z");
        }
        for (Comment comment : markup.getComments()) {
            topic.open("Comments").children.add(comment(comment, markup));
        }
        return root;
    }

    private static void file(Xml xml, ModelFile file) {
        if (file.getProjectGuid() != null
                && Values.GLOBAL_ID.matcher(file.getProjectGuid()).matches()) {
            xml.attribute("IfcProject", file.getProjectGuid());
        }
        xml.with("Filename", file.getPath().getFileName());
    }

    private static Xml comment(Comment comment, Markup markup) throws IOException {
        Xml xml = XmlText.parse(comment.foreign(), "Comment");
        // Some viewers refuse a comment on a viewpoint that is gone.
        xml.children.removeIf(child -> child.name.equals("Viewpoint")
                && markup.getViewpoints().stream()
                        .noneMatch(view -> view.guid().equalsIgnoreCase(child.attribute("Guid"))));
        return xml.attribute("Guid", comment.guid())
                .with("Date", time(comment.date() == null ? markup.getCreated() : comment.date()))
                .with("Author", orElse(comment.author(), UNKNOWN))
                .with("Comment", comment.text());
    }

    private static Instant time(Instant time) {
        return time != null && Values.isTime(time.toString()) ? time : Instant.EPOCH;
    }

    private static String orElse(String text, String otherwise) {
        return text == null || Xml.leaf("", text).isEmpty() ? otherwise : text;
    }
}
