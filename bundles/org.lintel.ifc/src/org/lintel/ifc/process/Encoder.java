package org.lintel.ifc.process;

import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import org.joml.Matrix4dc;
import org.joml.Vector3dc;
import org.lintel.geometry.Mesh;

/** Writes a tree of records as bytes. Equal texts and shared records are written once, and stay shared. */
public final class Encoder {
    /** Java 17 would generate a class for each accessor that is called by reflection, and needs none for a field. */
    private static final Map<Class<?>, Field[]> FIELDS = new ConcurrentHashMap<>();

    private final Map<Object, Integer> texts = new HashMap<>();
    private final Map<Object, Integer> objects = new IdentityHashMap<>();
    private ByteBuffer buffer = ByteBuffer.allocate(1 << 10);

    private Encoder() {}

    public static byte[] encode(Object message) {
        Encoder encoder = new Encoder();
        try {
            encoder.write(message);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("Not a tree of records: " + message.getClass(), e);
        }
        return Arrays.copyOf(encoder.buffer.array(), encoder.buffer.position());
    }

    private void write(Object value) throws ReflectiveOperationException {
        if (value instanceof String || value instanceof Record || value instanceof List) {
            writeOnce(value, value instanceof String ? texts : objects);
        } else if (value instanceof Optional<?> optional) {
            start(optional.isPresent() ? Tag.SOME : Tag.NONE, 0);
            if (optional.isPresent()) {
                write(optional.get());
            }
        } else if (value instanceof Enum<?> constant) {
            start(Tag.ENUM, Integer.BYTES).putInt(constant.ordinal());
            write(constant.getDeclaringClass().getName());
        } else if (value instanceof Matrix4dc matrix) {
            start(Tag.MATRIX, 16 * Double.BYTES);
            Arrays.stream(matrix.get(new double[16])).forEach(buffer::putDouble);
        } else if (value instanceof Mesh mesh) {
            writeMesh(mesh);
        } else {
            writeScalar(value);
        }
    }

    private void writeOnce(Object value, Map<Object, Integer> sent) throws ReflectiveOperationException {
        Integer earlier = sent.get(value);
        if (earlier != null) {
            start(Tag.REPEAT, Integer.BYTES).putInt(earlier);
            return;
        }
        if (value instanceof String text) {
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            start(Tag.TEXT, Integer.BYTES + bytes.length).putInt(bytes.length).put(bytes);
        } else if (value instanceof List<?> list) {
            start(Tag.LIST, Integer.BYTES).putInt(list.size());
            for (Object item : list) {
                write(item);
            }
        } else {
            start(Tag.RECORD, 0);
            write(value.getClass().getName());
            for (Field field : fieldsOf(value.getClass())) {
                write(field.get(value));
            }
        }
        sent.put(value, texts.size() + objects.size());
    }

    private static Field[] fieldsOf(Class<?> type) throws NoSuchFieldException {
        Field[] fields = FIELDS.get(type);
        if (fields == null) {
            RecordComponent[] components = type.getRecordComponents();
            fields = new Field[components.length];
            for (int i = 0; i < fields.length; i++) {
                fields[i] = type.getDeclaredField(components[i].getName());
                fields[i].setAccessible(true);
            }
            FIELDS.put(type, fields);
        }
        return fields;
    }

    private void writeScalar(Object value) {
        if (value instanceof Integer number) {
            start(Tag.INT, Integer.BYTES).putInt(number);
        } else if (value instanceof Double number) {
            start(Tag.DOUBLE, Double.BYTES).putDouble(number);
        } else if (value instanceof OptionalInt number) {
            start(number.isPresent() ? Tag.SOME_INT : Tag.NO_INT, Integer.BYTES);
            number.ifPresent(buffer::putInt);
        } else if (value instanceof OptionalDouble number) {
            start(number.isPresent() ? Tag.SOME_DOUBLE : Tag.NO_DOUBLE, Double.BYTES);
            number.ifPresent(buffer::putDouble);
        } else {
            start((Boolean) value ? Tag.TRUE : Tag.FALSE, 0);
        }
    }

    private void writeMesh(Mesh mesh) {
        int coordinates = 3 * mesh.vertexCount();
        int corners = 3 * mesh.triangleCount();
        start(Tag.MESH, (2 + corners) * Integer.BYTES + coordinates * Double.BYTES)
                .putInt(coordinates)
                .putInt(corners);
        for (int i = 0; i < mesh.vertexCount(); i++) {
            Vector3dc vertex = mesh.vertex(i);
            buffer.putDouble(vertex.x()).putDouble(vertex.y()).putDouble(vertex.z());
        }
        for (int i = 0; i < corners; i++) {
            buffer.putInt(mesh.index(i / 3, i % 3));
        }
    }

    /** Writes a tag and makes room for what follows it. */
    private ByteBuffer start(Tag tag, int size) {
        if (buffer.remaining() <= size) {
            buffer = ByteBuffer.allocate(2 * buffer.capacity() + size).put(buffer.flip());
        }
        return buffer.put((byte) tag.ordinal());
    }
}
