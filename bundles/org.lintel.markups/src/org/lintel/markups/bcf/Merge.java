package org.lintel.markups.bcf;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lintel.markups.Markups;
import org.lintel.model.Markup;
import org.lintel.model.markup.Attachment;
import org.lintel.model.markup.Comment;
import org.lintel.model.markup.Viewpoint;

/** Imported topics joined by GUID with a review's markups. Nothing that the review has is removed. */
public final class Merge {
    private static final List<EAttribute> FIELDS =
            Stream.concat(Markups.WORDS.stream(), Markups.STANDING.stream()).toList();

    private final List<Markup> markups;
    private final List<String> notices = new ArrayList<>();
    private int added;
    private int updated;

    /** Changes none of its arguments. */
    public Merge(List<Markup> own, List<Markup> imported) {
        markups = new ArrayList<>(EcoreUtil.copyAll(own));
        for (Markup topic : imported) {
            Optional<Markup> known = Markups.find(markups, topic.getGuid());
            if (known.isPresent()) {
                List<Object> before = content(known.get());
                merge(known.get(), topic);
                updated += content(known.get()).equals(before) ? 0 : 1;
            } else {
                markups.add(EcoreUtil.copy(topic));
                added++;
            }
        }
    }

    public List<Markup> markups() {
        return List.copyOf(markups);
    }

    public int added() {
        return added;
    }

    public int updated() {
        return updated;
    }

    /** A sentence for each value that a later edit in the review overruled, and for words that were replaced. */
    public List<String> notices() {
        return List.copyOf(notices);
    }

    private void merge(Markup markup, Markup topic) {
        if (markup.isAutomatic() && topic.isAutomatic()) {
            Markups.follow(markup, topic);
        }
        mergeFields(markup, topic);
        topic.getComments().forEach(comment -> merge(markup.getComments(), comment));
        for (Viewpoint view : topic.getViewpoints()) {
            // BCF never changes a viewpoint, and the review's own still has its drawings apart from its picture.
            if (markup.getViewpoints().stream().noneMatch(own -> own.guid().equalsIgnoreCase(view.guid()))) {
                markup.getViewpoints().add(view);
            }
        }
        for (Attachment file : topic.getAttachments()) {
            markup.getAttachments().removeIf(own -> own.path().equals(file.path()) && !own.equals(file));
            if (!markup.getAttachments().contains(file)) {
                markup.getAttachments().add(file);
            }
        }
        if (Markups.globalIds(markup).isEmpty()) {
            markup.getGlobalIds().addAll(topic.getGlobalIds());
        }
    }

    /** Words that are still as Lintel wrote them are nobody's reply, and many tools drop a field that they lack. */
    private void mergeFields(Markup markup, Markup topic) {
        boolean later = markup.getModified() == null || !lastTouched(topic).isBefore(markup.getModified());
        for (EAttribute field : topic.isAutomatic() ? Markups.STANDING : FIELDS) {
            String own = words(markup, field);
            String reply = words(topic, field);
            if (reply.isEmpty() || reply.equals(own)) {
                continue;
            }
            String subject = "The markup '" + markup.getTitle() + "'";
            if (!later) {
                notices.add(subject + " was edited after the imported topic, so it keeps its " + field.getName()
                        + " and does not take '" + reply + "'.");
                continue;
            }
            if (Markups.WORDS.contains(field)) {
                notices.add(subject + " was reworded by the imported topic. Its " + field.getName() + " was '" + own
                        + "'.");
                markup.setAutomatic(false);
            }
            markup.eSet(field, topic.eGet(field));
        }
        if (later || markup.getForeign() == null) {
            markup.setForeign(topic.getForeign());
        }
        if (later && topic.getModified() != null) {
            markup.setModified(topic.getModified());
            markup.setModifiedBy(topic.getModifiedBy());
        }
    }

    /** Some tools give a comment a new GUID at each export. */
    private static void merge(List<Comment> comments, Comment reply) {
        for (int i = 0; i < comments.size(); i++) {
            Comment own = comments.get(i);
            boolean sameText = Markups.oneLine(own.text()).equals(Markups.oneLine(reply.text()));
            if (own.guid().equalsIgnoreCase(reply.guid())) {
                if (!sameText && !edited(reply).isBefore(edited(own))) {
                    comments.set(i, reply);
                }
                return;
            } else if (sameText && own.author().equals(reply.author()) && Objects.equals(own.date(), reply.date())) {
                return;
            }
        }
        comments.add(reply);
    }

    /** Not every tool sets the date of a change, so a comment counts as one. */
    private static Instant lastTouched(Markup topic) {
        return Stream.concat(
                        Stream.of(topic.getCreated(), topic.getModified()),
                        topic.getComments().stream().map(Comment::date))
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(Instant.EPOCH);
    }

    private static Instant edited(Comment comment) {
        try {
            return Values.instant(XmlText.parse(comment.foreign(), "Comment").textOf("ModifiedDate"))
                    .orElse(Instant.EPOCH);
        } catch (IOException damaged) {
            return Instant.EPOCH;
        }
    }

    private static List<Object> content(Markup markup) {
        return List.of(
                FIELDS.stream().map(field -> words(markup, field)).toList(),
                List.copyOf(markup.getComments()),
                List.copyOf(markup.getViewpoints()),
                List.copyOf(markup.getAttachments()));
    }

    private static String words(Markup markup, EAttribute field) {
        return Markups.oneLine(Objects.toString(markup.eGet(field), ""));
    }
}
