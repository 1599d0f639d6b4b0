package org.lintel.ui.markups;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.markups.Markups;
import org.lintel.markups.PlanViews;
import org.lintel.model.Markup;
import org.lintel.model.markup.Viewpoint;
import org.lintel.ui.labels.Words;
import org.lintel.ui.session.Session;

/** The parts of a markup, as the view and the editor word them. */
final class MarkupWords {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT).withZone(ZoneId.systemDefault());

    private MarkupWords() {}

    static String viewpoint(List<Viewpoint> views, int index) {
        Viewpoint view = views.get(index);
        String storey = PlanViews.storey(Session.get().pictures().building(), view)
                .map(Words::name)
                .orElse("");
        String kind = storey.isEmpty() ? "3D view" : (view.isPlan() ? "Plan of " : "3D cut through ") + storey;
        int drawings = view.drawings().size();
        return (index + 1) + ". " + (view.foreign().isEmpty() ? kind : "Imported view")
                + (drawings == 0 ? "" : ", " + Words.count(drawings, "drawing"));
    }

    static String comments(Markup markup) {
        return markup.getComments().stream()
                .map(comment -> (signature(comment.author(), comment.date()) + "\n" + comment.text()).strip())
                .collect(Collectors.joining("\n\n"));
    }

    /** Who wrote it, and how many of its elements the models have. */
    static String origin(Markup markup) {
        List<String> ids = Markups.globalIds(markup);
        long missing = ids.stream()
                .filter(id -> Session.get().pictures().element(id).isEmpty())
                .count();
        return Stream.of(
                        signature(markup.getAuthor(), markup.getCreated()),
                        Words.count(ids.size(), "element")
                                + (missing == 0 ? "" : ", " + missing + " not in the models"),
                        markup.getAttachments().isEmpty()
                                ? ""
                                : Words.count(markup.getAttachments().size(), "attached file"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }

    private static String signature(String author, Instant time) {
        return Stream.of(author, time == null || time.equals(Instant.EPOCH) ? "" : TIME.format(time))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
