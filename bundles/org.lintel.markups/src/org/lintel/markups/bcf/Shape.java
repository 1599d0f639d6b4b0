package org.lintel.markups.bcf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What a schema allows of an element or an attribute.
 *
 * @param name starts with @ for an attribute
 * @param value null for an element that has no text
 * @param parts its attributes, and its children in their order
 */
record Shape(String name, boolean isRequired, boolean isRepeated, Predicate<String> value, List<Shape> parts) {
    static Shape of(String name, Predicate<String> value) {
        return new Shape(name, false, false, value, List.of());
    }

    static Shape of(String name, Shape... parts) {
        return new Shape(name, false, false, null, List.of(parts));
    }

    /** An element that holds one or more of an item. */
    static Shape list(String name, Shape item) {
        return of(name, new Shape(item.name, true, true, item.value, item.parts));
    }

    Shape required() {
        return new Shape(name, true, isRepeated, value, parts);
    }

    /** A valid copy, with all that does not fit set aside in it; empty if a required part is missing or invalid. */
    Optional<Xml> fit(Xml element) {
        if (value != null && !value.test(element.text())) {
            return Optional.empty();
        }
        Xml fitted = new Xml(name);
        Xml rest = new Xml(XmlText.KEPT);
        (value == null ? rest : fitted).text(element.text());
        rest.attributes.putAll(element.attributes);
        element.children.stream()
                .filter(child -> !child.isEmpty() || !knows(child))
                .forEach(rest.children::add);
        for (Shape part : parts) {
            boolean found = part.name.startsWith("@") ? part.moveAttribute(rest, fitted) : part.move(rest, fitted);
            if (part.isRequired && !found) {
                return Optional.empty();
            }
        }
        if (!rest.isEmpty()) {
            fitted.children.add(rest);
        }
        return Optional.of(fitted);
    }

    private boolean knows(Xml child) {
        return parts.stream().anyMatch(part -> part.name.equals(child.name));
    }

    private boolean moveAttribute(Xml from, Xml to) {
        String key = name.substring(1);
        boolean valid = value.test(from.attribute(key));
        if (valid) {
            to.attribute(key, from.takeAttribute(key));
        }
        return valid;
    }

    private boolean move(Xml from, Xml to) {
        List<Xml> left = new ArrayList<>();
        boolean found = false;
        for (Xml child : from.children) {
            Optional<Xml> fitted = child.name.equals(name) && (isRepeated || !found) ? fit(child) : Optional.empty();
            fitted.ifPresentOrElse(to.children::add, () -> left.add(child));
            found |= fitted.isPresent();
        }
        from.children.clear();
        from.children.addAll(left);
        return found;
    }
}
