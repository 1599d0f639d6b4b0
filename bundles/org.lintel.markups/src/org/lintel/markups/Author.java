package org.lintel.markups;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.lintel.model.Element;
import org.lintel.model.Finding;
import org.lintel.model.Markup;
import org.lintel.model.ModelFactory;
import org.lintel.model.markup.Comment;
import org.lintel.model.markup.Viewpoint;

/** Somebody who writes markups, at one moment. */
public record Author(String name, Instant now) {
    /** The system's user, unless the property {@code lintel.author} names another. */
    public static Author current() {
        String name = System.getProperty("lintel.author", System.getProperty("user.name", ""));
        return new Author(name, Instant.now().truncatedTo(ChronoUnit.SECONDS));
    }

    /** A new markup, named for what it is about. */
    public Markup onElements(List<Element> elements) {
        Markup markup = ModelFactory.eINSTANCE.createMarkup();
        markup.setGuid(UUID.randomUUID().toString());
        markup.setTitle(Names.of(elements));
        markup.setDescription("");
        markup.setStatus(Markups.OPEN);
        markup.setAuthor(name);
        markup.setCreated(now);
        elements.stream().map(Element::getGuid).filter(Objects::nonNull).forEach(markup.getGlobalIds()::add);
        markup.getViewpoints().add(Viewpoint.automatic(UUID.randomUUID().toString()));
        return markup;
    }

    /** A new markup that starts with what one or more findings say. */
    public Markup onFindings(List<Finding> findings) {
        List<Failure> rules = findings.stream()
                .collect(Collectors.groupingBy(Finding::getRule, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(rule -> new Failure(rule.getKey(), "", rule.getValue()))
                .toList();
        Markup markup = onElements(rules.stream()
                .flatMap(rule -> rule.elements().stream())
                .distinct()
                .toList());
        String subject = rules.size() == 1 ? findings.get(0).getTitle() : findings.size() + " findings";
        markup.setTitle(subject + (markup.getTitle().isEmpty() ? "" : ": " + markup.getTitle()));
        markup.setDescription(rules.stream().map(Markups::description).collect(Collectors.joining("\n\n")));
        findings.stream().map(Finding::getId).forEach(markup.getFindings()::add);
        return markup;
    }

    public Comment comment(String text) {
        return new Comment(UUID.randomUUID().toString(), name, now, text, "");
    }

    /** Changes a markup's words or standing, and signs it, unless the value is what it had. */
    public void set(Markup markup, EAttribute field, Object value) {
        String before = Markups.oneLine(Objects.toString(markup.eGet(field), ""));
        String after = Markups.oneLine(Objects.toString(value, ""));
        markup.eSet(field, after.isEmpty() && !Markups.WORDS.contains(field) ? null : value);
        if (!after.equals(before)) {
            markup.setModified(now);
            markup.setModifiedBy(name);
            markup.setAutomatic(markup.isAutomatic() && !Markups.WORDS.contains(field));
        }
    }
}
