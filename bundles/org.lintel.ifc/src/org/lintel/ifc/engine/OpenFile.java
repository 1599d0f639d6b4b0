package org.lintel.ifc.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lintel.ifc.IfcClass;
import org.lintel.ifc.engine.Python.Handle;
import org.lintel.ifc.process.Refusal;

/** A file as IfcOpenShell's parser holds it. An entity is parsed when it is first used. */
final class OpenFile {
    /** What the schema says of a class. */
    record Declaration(
            IfcClass ifcClass, List<String> attributes, Map<String, Integer> indices, Set<String> inverses) {}

    private static final Pattern MESSAGE = Pattern.compile("\"message\":\"((?:[^\"\\\\]|\\\\.)*+)\"");
    private static final Pattern LOSS =
            Pattern.compile("^(Instance reference|Entity with name|Overwriting instance|[Tt]oken) ");
    private static final int ORIGINATING_SYSTEM = 5;

    private final Python python;
    private final Handle file;
    private final Map<String, Declaration> declarations = new HashMap<>();

    OpenFile(Python python, String name) throws Refusal {
        this.python = python;
        python.call("set_log_format_json");
        file = (Handle) python.call("file_create_uninitialized");
        python.call("file_lazy_loading", file, true);
        if (!Boolean.TRUE.equals(python.call("file_initialize", file, name))) {
            String detail = takeLog().stream()
                    .filter(message -> !message.startsWith("Lazy loading"))
                    .findFirst()
                    .map(message -> " (" + message + ")")
                    .orElse("");
            throw new Refusal("it is damaged and cannot be parsed" + detail + ". Export it again.");
        }
    }

    Python python() {
        return python;
    }

    Handle handle() {
        return file;
    }

    /** See {@link Python#scoped}: no entity may outlive the work. */
    <T> T scoped(Supplier<T> work) {
        return python.scoped(work);
    }

    String schema() {
        return (String) python.call("file_schema_identifier", file);
    }

    String originatingSystem() {
        Object name = python.call("spf_header_file_name_py", python.call("file_header", file));
        return new Entity(this, (Handle) name).valueAt(ORIGINATING_SYSTEM) instanceof String text ? text : "";
    }

    /** With those of its subtypes; none where the schema has no such class. */
    List<Entity> instancesOf(String className) {
        try {
            return entities(python.call("file__by_type", file, className));
        } catch (EngineError notInSchema) {
            return List.of();
        }
    }

    Entity byId(int id) {
        return new Entity(this, (Handle) python.call("file_by_id", file, id));
    }

    /** The entities in a value, which may be one, a list or anything else. */
    List<Entity> entities(Object value) {
        List<Entity> entities = new ArrayList<>();
        addEntities(value, entities);
        return entities;
    }

    void addEntities(Object value, List<Entity> entities) {
        if (value instanceof Handle handle) {
            entities.add(new Entity(this, handle));
        } else if (value instanceof List<?> items) {
            for (Object item : items) {
                addEntities(item, entities);
            }
        }
    }

    /** What the parser has had to leave out since this was last asked. */
    List<String> takeLosses() {
        return takeLog().stream()
                .filter(LOSS.asPredicate())
                .map(message -> message.replaceAll(" at (offset|attribute index) \\d+", ""))
                .toList();
    }

    private List<String> takeLog() {
        List<String> messages = new ArrayList<>();
        Matcher message = MESSAGE.matcher(python.scoped(() -> python.call("get_log")) instanceof String log ? log : "");
        while (message.find()) {
            messages.add(
                    message.group(1).substring(0, Math.min(200, message.group(1).length())));
        }
        return messages;
    }

    Declaration declarationOf(Handle instance) {
        String name = (String) python.call("entity_instance_is_a", instance);
        Declaration declaration = declarations.get(name);
        if (declaration == null) {
            List<String> attributes = texts(python.call("entity_instance_get_attribute_names", instance));
            declaration = new Declaration(
                    new IfcClass(lineage(name, instance)),
                    attributes,
                    attributes.stream()
                            .distinct()
                            .collect(Collectors.toMap(attribute -> attribute, attributes::indexOf)),
                    Set.copyOf(texts(python.call("entity_instance_get_inverse_attribute_names", instance))));
            declarations.put(name, declaration);
        }
        return declaration;
    }

    private List<String> lineage(String name, Handle instance) {
        List<String> names = new ArrayList<>(List.of(name));
        Object entity = python.call("declaration_as_entity", python.call("entity_instance_declaration", instance));
        while (entity != null) {
            entity = python.call("entity_supertype", entity);
            if (entity != null) {
                names.add((String) python.call("declaration_name", entity));
            }
        }
        return names;
    }

    private static List<String> texts(Object value) {
        return ((List<?>) value).stream().map(String.class::cast).toList();
    }
}
