package org.lintel.ui.markups;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.markups.Markups;
import org.lintel.model.Markup;
import org.lintel.ui.session.Session;

/** Which markups the view lists. */
enum Showing {
    ALL(markup -> true),
    OPEN(markup -> !Markups.isSettled(markup)),
    SETTLED(Markups::isSettled),
    OVERDUE(markup -> !Markups.isSettled(markup)
            && markup.getDue() != null
            && markup.getDue().isBefore(LocalDate.now())),
    WITH_COMMENTS(markup -> !markup.getComments().isEmpty()),
    KEPT_IN_THE_REVIEW(markup -> Session.get().isInReview(markup));

    private final Predicate<Markup> test;

    Showing(Predicate<Markup> test) {
        this.test = test;
    }

    /** @param search words that must all be somewhere in the markup */
    boolean includes(Markup markup, String search) {
        String text = Stream.of(
                        markup.getTitle(),
                        markup.getDescription(),
                        markup.getStatus(),
                        markup.getPriority(),
                        markup.getAssignee(),
                        markup.getAuthor(),
                        MarkupWords.comments(markup),
                        String.join(" ", Markups.globalIds(markup)))
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "))
                .toLowerCase(Locale.ROOT);
        return test.test(markup)
                && Arrays.stream(search.toLowerCase(Locale.ROOT).split("\\s+")).allMatch(text::contains);
    }
}
