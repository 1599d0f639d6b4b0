package org.lintel.project;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.lintel.model.values.InputException;

/** A JSON object that is being read. Whatever is amiss in it is named by its place: {@code inputs[3].value}. */
final class Fields {
    interface Reader<T> {
        T read(Fields fields) throws InputException;
    }

    private final JsonNode node;
    private final String place;
    private final Set<String> asked = new HashSet<>();

    private Fields(JsonNode node, String place) {
        this.node = node;
        this.place = place;
    }

    /** Refuses a field that the reader did not ask for, since the next save would lose it. */
    static <T> T read(JsonNode node, String place, Reader<T> reader) throws InputException {
        if (!node.isObject()) {
            throw new InputException(place + " is not an object");
        }
        Fields fields = new Fields(node, place.isEmpty() ? "" : place + ".");
        T result = reader.read(fields);
        for (Map.Entry<String, JsonNode> field : node.properties()) {
            if (!fields.asked.contains(field.getKey())) {
                throw fields.fault(field.getKey(), "is not a field of this version");
            }
        }
        return result;
    }

    String text(String name) throws InputException {
        return optionalText(name).orElseThrow(() -> fault(name, "is missing"));
    }

    /** Somebody who edits the file may well leave the quotes off a number. */
    Optional<String> optionalText(String name) throws InputException {
        Optional<JsonNode> value = field(name);
        if (value.isPresent() && !value.get().isTextual() && !value.get().isNumber()) {
            throw fault(name, "is not text");
        }
        return value.map(JsonNode::asText);
    }

    String nonBlankText(String name) throws InputException {
        if (text(name).isBlank()) {
            throw fault(name, "is blank");
        }
        return text(name);
    }

    double number(String name) throws InputException {
        return field(name)
                .filter(JsonNode::isNumber)
                .map(JsonNode::doubleValue)
                .filter(Double::isFinite)
                .orElseThrow(() -> fault(name, "is not a number"));
    }

    /** False if it is left out. */
    boolean flag(String name) throws InputException {
        Optional<JsonNode> value = field(name);
        if (value.isPresent() && !value.get().isBoolean()) {
            throw fault(name, "is neither true nor false");
        }
        return value.isPresent() && value.get().booleanValue();
    }

    /** @param expected what the parser takes, for the message when it throws */
    <T> Optional<T> parsed(String name, Function<String, T> parser, String expected) throws InputException {
        try {
            return optionalText(name).map(parser);
        } catch (IllegalArgumentException | DateTimeException malformed) {
            throw fault(name, "is not " + expected);
        }
    }

    <T> T required(String name, Function<String, T> parser, String expected) throws InputException {
        return parsed(name, parser, expected).orElseThrow(() -> fault(name, "is missing"));
    }

    <T> Optional<T> object(String name, Reader<T> reader) throws InputException {
        Optional<JsonNode> value = field(name);
        return value.isEmpty() ? Optional.empty() : Optional.of(read(value.get(), place + name, reader));
    }

    <T> List<T> objects(String name, Reader<T> reader) throws InputException {
        List<T> items = new ArrayList<>();
        for (JsonNode item : list(name)) {
            items.add(read(item, place + name + "[" + items.size() + "]", reader));
        }
        return items;
    }

    List<String> texts(String name) throws InputException {
        List<JsonNode> items = list(name);
        if (!items.stream().allMatch(JsonNode::isTextual)) {
            throw fault(name, "holds something that is not text");
        }
        return items.stream().map(JsonNode::asText).toList();
    }

    InputException fault(String name, String what) {
        return new InputException(place + name + " " + what);
    }

    private List<JsonNode> list(String name) throws InputException {
        Optional<JsonNode> value = field(name);
        if (value.isPresent() && !value.get().isArray()) {
            throw fault(name, "is not a list");
        }
        return value.stream().flatMap(JsonNode::valueStream).toList();
    }

    private Optional<JsonNode> field(String name) {
        asked.add(name);
        return Optional.ofNullable(node.get(name)).filter(value -> !value.isNull());
    }
}
