package org.lintel.ifc.process;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import org.joml.Matrix4d;
import org.lintel.geometry.Mesh;

/** Reads what an {@link Encoder} wrote. */
public final class Decoder {
    private static final Tag[] TAGS = Tag.values();
    private static final Map<String, Constructor<?>> CONSTRUCTORS = new ConcurrentHashMap<>();

    private final ByteBuffer buffer;
    private final List<Object> received = new ArrayList<>();

    private Decoder(byte[] message) {
        buffer = ByteBuffer.wrap(message);
    }

    public static Object decode(byte[] message) {
        try {
            return new Decoder(message).read();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The IFC engine is of another version than Lintel.", e);
        }
    }

    private Object read() throws ReflectiveOperationException {
        return switch (TAGS[buffer.get()]) {
            case REPEAT -> received.get(buffer.getInt());
            case TEXT -> remember(text());
            case LIST -> remember(List.of(values(buffer.getInt())));
            case RECORD -> {
                Constructor<?> constructor = constructorOf((String) read());
                yield remember(constructor.newInstance(values(constructor.getParameterCount())));
            }
            case ENUM -> {
                int ordinal = buffer.getInt();
                yield ownClass((String) read()).getEnumConstants()[ordinal];
            }
            case INT -> Integer.valueOf(buffer.getInt());
            case DOUBLE -> Double.valueOf(buffer.getDouble());
            case TRUE -> Boolean.TRUE;
            case FALSE -> Boolean.FALSE;
            case SOME -> Optional.of(read());
            case NONE -> Optional.empty();
            case SOME_INT -> OptionalInt.of(buffer.getInt());
            case NO_INT -> OptionalInt.empty();
            case SOME_DOUBLE -> OptionalDouble.of(buffer.getDouble());
            case NO_DOUBLE -> OptionalDouble.empty();
            case MATRIX -> new Matrix4d().set(doubles(16));
            case MESH -> mesh(buffer.getInt(), buffer.getInt());
        };
    }

    private Object remember(Object value) {
        received.add(value);
        return value;
    }

    private Object[] values(int count) throws ReflectiveOperationException {
        Object[] values = new Object[count];
        for (int i = 0; i < count; i++) {
            values[i] = read();
        }
        return values;
    }

    private String text() {
        byte[] bytes = new byte[buffer.getInt()];
        buffer.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    private double[] doubles(int count) {
        double[] numbers = new double[count];
        Arrays.setAll(numbers, i -> buffer.getDouble());
        return numbers;
    }

    private Mesh mesh(int coordinateCount, int cornerCount) {
        double[] coordinates = doubles(coordinateCount);
        int[] corners = new int[cornerCount];
        Arrays.setAll(corners, i -> buffer.getInt());
        return new Mesh(coordinates, corners);
    }

    private static Constructor<?> constructorOf(String name) throws ReflectiveOperationException {
        Constructor<?> constructor = CONSTRUCTORS.get(name);
        if (constructor == null) {
            Class<?> type = ownClass(name);
            constructor = type.getConstructor(Arrays.stream(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new));
            CONSTRUCTORS.put(name, constructor);
        }
        return constructor;
    }

    private static Class<?> ownClass(String name) throws ClassNotFoundException {
        if (!name.startsWith("org.lintel.")) {
            throw new ClassNotFoundException(name);
        }
        return Class.forName(name);
    }
}
