package org.lintel.review.cache;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Mesh;
import org.lintel.model.values.Fact;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.locationtech.jts.geom.Geometry;

/** Derives a codec from a declared type. An entry thus names no class, and cannot have one loaded or made. */
final class Codecs {
    /** Those that a model or its geometry can have a fact for. */
    static final List<Input<?>> INPUTS =
            Stream.concat(Settings.ALL.stream(), Inputs.ALL.stream()).toList();

    private final Map<Type, Codec> known = new HashMap<>();

    Codecs() {
        Codec flag = Codec.of(Boolean.class, (sink, set) -> sink.count(set ? 1 : 0), tap -> tap.count() == 1);
        Codec whole = Codec.of(Integer.class, Sink::count, Tap::count);
        Codec real = Codec.of(Double.class, Sink::real, Tap::real);
        known.putAll(Map.of(boolean.class, flag, int.class, whole, double.class, real));
        known.putAll(Map.of(Boolean.class, flag, Integer.class, whole, Double.class, real));
        known.putAll(
                Map.of(Vector3dc.class, Shapes.VECTOR, Mesh.class, Shapes.MESH, Geometry.class, Shapes.PLAN_SHAPE));
        known.put(Facet.class, Shapes.FACET);
        known.put(String.class, Codec.of(String.class, Sink::text, Tap::text));
        known.put(Path.class, Codec.of(Path.class, Sink::model, Tap::model));
        known.put(Fact.class, facts());
    }

    /** @throws IllegalArgumentException for a type that cannot be stored */
    Codec of(Type type) {
        Codec codec = known.get(type);
        if (codec == null) {
            codec = derive(type);
            known.put(type, codec);
        }
        return codec;
    }

    private Codec derive(Type type) {
        if (type instanceof Class<?> plain && plain.isEnum()) {
            Object[] constants = plain.getEnumConstants();
            return new Codec((sink, value) -> sink.count(((Enum<?>) value).ordinal()), tap -> constants[tap.count()]);
        }
        if (type instanceof Class<?> plain && plain.isRecord()) {
            return record(plain);
        }
        if (type instanceof ParameterizedType generic) {
            Type member = generic.getActualTypeArguments()[0];
            if (generic.getRawType() == List.class) {
                return several(of(member), List::of);
            }
            if (generic.getRawType() == Set.class) {
                return several(of(member), items -> new LinkedHashSet<>(List.of(items)));
            }
            if (generic.getRawType() == Optional.class) {
                return optional(of(member));
            }
        }
        throw new IllegalArgumentException("The import cache cannot store " + type.getTypeName());
    }

    private static Codec optional(Codec member) {
        return new Codec(
                (sink, value) -> {
                    Optional<?> optional = (Optional<?>) value;
                    sink.count(optional.isPresent() ? 1 : 0);
                    optional.ifPresent(present -> member.write(sink, present));
                },
                tap -> tap.count() == 0 ? Optional.empty() : Optional.of(member.read(tap)));
    }

    private static Codec several(Codec member, Function<Object[], Object> collection) {
        return new Codec(
                (sink, value) -> {
                    Collection<?> items = (Collection<?>) value;
                    sink.count(items.size());
                    items.forEach(item -> member.write(sink, item));
                },
                tap -> {
                    Object[] items = new Object[tap.size()];
                    Arrays.setAll(items, i -> member.read(tap));
                    return collection.apply(items);
                });
    }

    private Codec record(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        Method[] accessors = new Method[components.length];
        Class<?>[] types = new Class<?>[components.length];
        Codec[] codecs = new Codec[components.length];
        for (int i = 0; i < components.length; i++) {
            accessors[i] = components[i].getAccessor();
            types[i] = components[i].getType();
            codecs[i] = of(components[i].getGenericType());
        }
        Constructor<?> constructor = reflect(() -> type.getConstructor(types));
        return new Codec(
                (sink, value) -> {
                    for (int i = 0; i < codecs.length; i++) {
                        Method accessor = accessors[i];
                        codecs[i].write(sink, reflect(() -> accessor.invoke(value)));
                    }
                },
                tap -> {
                    Object[] values = new Object[codecs.length];
                    for (int i = 0; i < codecs.length; i++) {
                        values[i] = codecs[i].read(tap);
                    }
                    return reflect(() -> constructor.newInstance(values));
                });
    }

    /** The input tells the type of the value. */
    private Codec facts() {
        Codec origin = of(Source.class);
        Map<String, Input<?>> inputs = new HashMap<>();
        INPUTS.forEach(input -> inputs.put(input.id(), input));
        return new Codec(
                (sink, value) -> {
                    Fact<?> fact = (Fact<?>) value;
                    if (!fact.input().equals(inputs.get(fact.input().id()))) {
                        throw new IllegalArgumentException("Not a common input: " + fact.input());
                    }
                    sink.text(fact.input().id());
                    of(fact.input().type().valueClass())
                            .write(sink, fact.value().value());
                    origin.write(sink, fact.value().source());
                    sink.count(fact.value().assumptions().size());
                    fact.value().assumptions().forEach(sink::text);
                },
                tap -> fact(inputs.get(tap.text()), origin, tap));
    }

    private <T> Fact<T> fact(Input<T> input, Codec origin, Tap tap) {
        Class<T> type = input.type().valueClass();
        T value = type.cast(of(type).read(tap));
        Source from = (Source) origin.read(tap);
        String[] assumptions = new String[tap.size()];
        Arrays.setAll(assumptions, i -> tap.text());
        return new Fact<>(input, new Value.Known<>(value, from, List.of(assumptions)));
    }

    private interface Reflection<T> {
        T get() throws ReflectiveOperationException;
    }

    private static <T> T reflect(Reflection<T> reflection) {
        try {
            return reflection.get();
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
