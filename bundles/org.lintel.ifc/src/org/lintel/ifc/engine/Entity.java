package org.lintel.ifc.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lintel.ifc.engine.OpenFile.Declaration;
import org.lintel.ifc.engine.Python.Handle;

/**
 * An entity, or a typed value such as an IfcLabel. An attribute that its class lacks, or that holds the wrong sort of
 * value, reads as unset, so one piece of code serves every schema.
 */
final class Entity {
    private final OpenFile file;
    private final Handle handle;
    private Declaration declaration;

    Entity(OpenFile file, Handle handle) {
        this.file = file;
        this.handle = handle;
    }

    Handle handle() {
        return handle;
    }

    int id() {
        return ((Long) file.python().call("entity_instance_id", handle)).intValue();
    }

    Declaration declaration() {
        if (declaration == null) {
            declaration = file.declarationOf(handle);
        }
        return declaration;
    }

    String className() {
        return declaration().ifcClass().name();
    }

    boolean is(String className) {
        return declaration().ifcClass().is(className);
    }

    /** Null when unset. */
    Object value(String attribute) {
        Integer index = declaration().indices().get(attribute);
        return index == null ? null : valueAt(index);
    }

    /** A typed value keeps its content at 0. */
    Object valueAt(int index) {
        try {
            return file.python().call("entity_instance_get_argument", handle, index);
        } catch (EngineError unreadable) {
            return null;
        }
    }

    /** Of the first of these attributes that has any. */
    String text(String... attributes) {
        for (String attribute : attributes) {
            if (value(attribute) instanceof String text && !text.isEmpty()) {
                return text;
            }
        }
        return "";
    }

    OptionalDouble number(String attribute) {
        Object value = value(attribute);
        Object content = value instanceof Handle typed ? new Entity(file, typed).valueAt(0) : value;
        return content instanceof Number number ? OptionalDouble.of(number.doubleValue()) : OptionalDouble.empty();
    }

    List<Double> numbers(String attribute) {
        return value(attribute) instanceof List<?> items
                ? items.stream()
                        .filter(Number.class::isInstance)
                        .map(item -> ((Number) item).doubleValue())
                        .toList()
                : List.of();
    }

    Optional<Entity> entity(String attribute) {
        List<Entity> found = entities(attribute);
        return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
    }

    /** Those of each attribute in turn; an inverse attribute will do. */
    List<Entity> entities(String... attributes) {
        List<Entity> entities = new ArrayList<>();
        for (String attribute : attributes) {
            file.addEntities(
                    declaration().inverses().contains(attribute)
                            ? file.python().call("entity_instance__get_inverse", handle, attribute)
                            : value(attribute),
                    entities);
        }
        return entities;
    }

    /** The entities in a list as the engine prints them, such as {@code #12=IfcDirection((1.,0.))}; empty if it cannot. */
    Optional<String[]> printed(String attribute) {
        Integer index = declaration().indices().get(attribute);
        try {
            return index == null
                    ? Optional.empty()
                    : Optional.of(file.python()
                            .textOfEach("entity_instance___repr__", "entity_instance_get_argument", handle, index));
        } catch (EngineError unreadable) {
            return Optional.empty();
        }
    }

    /** The entities in a typed list. */
    List<Entity> content() {
        return file.entities(valueAt(0));
    }

    /** Follows a chain of attributes, such as an inverse and then the far end of its relationships. */
    List<Entity> follow(String... chain) {
        List<Entity> reached = List.of(this);
        for (String attribute : chain) {
            List<Entity> next = new ArrayList<>();
            for (Entity entity : reached) {
                next.addAll(entity.entities(attribute));
            }
            reached = next;
        }
        return reached;
    }
}
