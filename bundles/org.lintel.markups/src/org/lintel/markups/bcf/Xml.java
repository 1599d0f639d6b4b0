package org.lintel.markups.bcf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An XML element that is being read or put together. Prefixes are parts of names; BCF has no namespace. */
final class Xml {
    /** What XML 1.0 cannot hold even when escaped. */
    private static final Pattern FORBIDDEN = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\n\\t]]");

    final Map<String, String> attributes = new LinkedHashMap<>();
    final List<Xml> children = new ArrayList<>();
    String name;
    private String text = "";

    Xml(String name) {
        this.name = name;
    }

    static Xml leaf(String name, Object text) {
        return new Xml(name).text(text.toString());
    }

    String text() {
        return text;
    }

    Xml text(String content) {
        text = legal(content);
        return this;
    }

    /** Empty if there is none. */
    String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    Xml attribute(String key, Object value) {
        attributes.put(key, legal(value.toString()));
        return this;
    }

    boolean isEmpty() {
        return text.isEmpty() && attributes.isEmpty() && children.isEmpty();
    }

    /** The descendants at the end of a path of names. */
    List<Xml> all(String... path) {
        List<Xml> found = List.of(this);
        for (String step : path) {
            found = found.stream()
                    .flatMap(parent -> parent.children.stream())
                    .filter(child -> child.name.equals(step))
                    .toList();
        }
        return found;
    }

    Optional<Xml> first(String... path) {
        return all(path).stream().findFirst();
    }

    /** Empty if there is no such descendant. */
    String textOf(String... path) {
        return first(path).map(Xml::text).orElse("");
    }

    /** This element and all within it. */
    Stream<Xml> flattened() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Xml::flattened));
    }

    /** The child of this name, which is added if there is none. */
    Xml open(String child) {
        return first(child).orElseGet(() -> append(child));
    }

    /** Adds a child and gives it. */
    Xml append(String child) {
        Xml added = new Xml(child);
        children.add(added);
        return added;
    }

    /** Puts a value before any other of its name; null adds nothing. */
    Xml with(String child, Object value) {
        if (value != null) {
            children.add(0, leaf(child, value));
        }
        return this;
    }

    List<Xml> remove(String child) {
        List<Xml> removed = all(child);
        children.removeIf(other -> other.name.equals(child));
        return removed;
    }

    /** Takes a value out, unless it cannot be understood. */
    <T> Optional<T> take(String child, Function<String, Optional<T>> parser) {
        Optional<Xml> element = first(child);
        Optional<T> value = element.map(Xml::text).flatMap(parser);
        if (value.isPresent()) {
            element.get().text = "";
            if (element.get().isEmpty()) {
                children.remove(element.get());
            }
        }
        return value;
    }

    Optional<String> take(String child) {
        return take(child, Optional::of).filter(value -> !value.isEmpty());
    }

    /** Empty if there is none. */
    String takeAttribute(String key) {
        return Optional.ofNullable(attributes.remove(key)).orElse("");
    }

    void renameAttribute(String from, String to) {
        if (attributes.containsKey(from)) {
            attributes.put(to, attributes.remove(from));
        }
    }

    private static String legal(String content) {
        return FORBIDDEN.matcher(content.replace("\r\n", "\n")).replaceAll(" ").strip();
    }
}
