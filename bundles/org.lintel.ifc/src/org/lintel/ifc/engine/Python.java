package org.lintel.ifc.engine;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Calls the flat functions of IfcOpenShell's compiled module with Java values. */
final class Python {
    /** A native object. It lives until the {@link #scoped} work that obtained it ends. */
    record Handle(long address) {}

    /** The C++ classes whose objects are released here. One without a registered destructor would leak. */
    private static final List<String> OWNED = List.of(
            "entity_instance", "triangulation", "triangulation_element", "transformation", "file", "geometry_kernel");

    private static final char SEPARATOR = 0x1f;

    private final LongBuffer arguments = ByteBuffer.allocateDirect(8 * Long.BYTES)
            .order(ByteOrder.nativeOrder())
            .asLongBuffer();
    private final long argumentsAddress = Pointer.nativeValue(Native.getDirectBufferPointer(arguments));
    private final Map<String, Long> functions = new HashMap<>();
    private final Map<Object, Long> constants = new HashMap<>();
    private final long module;
    private final long none;
    private final long yes;
    private final long no;
    private final long textType;
    private final long integerType;
    private final long realType;
    private final long tupleType;
    private final long map;
    private final long join;
    private long[] held = new long[1 << 10];
    private int heldCount;

    Python(Path folder) {
        LibPython.load(folder);
        LibPython.initialize(0);
        long builtins = checked(LibPython.importModule("builtins"));
        none = LibPython.attribute(builtins, "None");
        yes = LibPython.fromFlag(1);
        no = LibPython.fromFlag(0);
        textType = LibPython.attribute(builtins, "str");
        integerType = LibPython.attribute(builtins, "int");
        realType = LibPython.attribute(builtins, "float");
        tupleType = LibPython.attribute(builtins, "tuple");
        map = LibPython.attribute(builtins, "map");
        join = LibPython.attribute(LibPython.fromText(String.valueOf(SEPARATOR)), "join");
        module = checked(LibPython.importModule("_ifcopenshell_wrapper"));
        for (String name : OWNED) {
            long members = LibPython.newDictionary();
            LibPython.put(members, "__swig_destroy__", function("delete_" + name));
            Handle bases = new Handle(LibPython.newTuple(0));
            long proxy = invoke(LibPython.attribute(builtins, "type"), name, bases, new Handle(members));
            call(name + "_swigregister", new Handle(proxy));
        }
    }

    /**
     * @param values texts, integers and flags, of which there should be few distinct ones, reals and handles
     * @return a String, Long, Double, Boolean, Handle or a List of these; null for nothing
     */
    Object call(String name, Object... values) {
        return toJava(invoke(function(name), values));
    }

    /**
     * Calls a function that returns a text for each item of the list that another returns, all in one go.
     *
     * @throws EngineError if that is no list, or the texts cannot be told apart
     */
    String[] textOfEach(String function, String listing, Object... values) {
        long items = invoke(function(listing), values);
        if (LibPython.typeOf(items) != tupleType) {
            throw new EngineError("no list");
        }
        Handle texts = new Handle(invoke(map, new Handle(function(function)), new Handle(items)));
        String[] each = text(invoke(join, texts)).split(String.valueOf(SEPARATOR));
        if (each.length != LibPython.tupleSize(items)) {
            throw new EngineError("not one text for each");
        }
        return each;
    }

    /** For a text that is passed only once. */
    Handle text(String text) {
        return new Handle(hold(checked(LibPython.fromText(text))));
    }

    /** For a function that returns raw bytes. */
    ByteBuffer callForBytes(String name, Handle object) {
        long bytes = invoke(function(name), object);
        byte[] copy = LibPython.bytesAddress(bytes).getByteArray(0, Math.toIntExact(LibPython.bytesSize(bytes)));
        return ByteBuffer.wrap(copy).order(ByteOrder.nativeOrder());
    }

    /** Does the work and frees the native objects that it obtained, so none may be part of its result. */
    <T> T scoped(Supplier<T> work) {
        int before = heldCount;
        try {
            return work.get();
        } finally {
            while (heldCount > before) {
                LibPython.release(held[--heldCount]);
            }
        }
    }

    /** Makes an object outlive every scope. */
    Handle keep(Handle object) {
        LibPython.retain(object.address());
        return object;
    }

    private long function(String name) {
        Long function = functions.get(name);
        if (function == null) {
            function = checked(LibPython.attribute(module, name));
            functions.put(name, function);
        }
        return function;
    }

    private long invoke(long function, Object... values) {
        for (int i = 0; i < values.length; i++) {
            arguments.put(i, values[i] instanceof Handle handle ? handle.address() : constant(values[i]));
        }
        return hold(checked(LibPython.call(function, argumentsAddress, values.length, 0)));
    }

    private long hold(long result) {
        if (result != none) {
            if (heldCount == held.length) {
                held = Arrays.copyOf(held, 2 * heldCount);
            }
            held[heldCount++] = result;
        }
        return result;
    }

    private long constant(Object value) {
        Long constant = constants.get(value);
        if (constant == null) {
            constant = toPython(value);
            constants.put(value, constant);
        }
        return constant;
    }

    private long toPython(Object value) {
        if (value instanceof String text) {
            return LibPython.fromText(text);
        }
        if (value instanceof Boolean flag) {
            return flag ? yes : no;
        }
        return value instanceof Double real ? LibPython.fromReal(real) : LibPython.fromInteger((Integer) value);
    }

    private Object toJava(long object) {
        if (object == none) {
            return null;
        }
        if (object == yes || object == no) {
            return object == yes;
        }
        long type = LibPython.typeOf(object);
        if (type == textType) {
            return text(object);
        }
        if (type == integerType) {
            return LibPython.toInteger(object);
        }
        if (type == realType) {
            return LibPython.toReal(object);
        }
        if (type != tupleType) {
            return new Handle(object);
        }
        List<Object> items = new ArrayList<>();
        long size = LibPython.tupleSize(object);
        for (long i = 0; i < size; i++) {
            items.add(toJava(LibPython.tupleItem(object, i)));
        }
        return items;
    }

    private String text(long object) {
        long address = checked(LibPython.toText(object, argumentsAddress));
        return LibPython.text(address, Math.toIntExact(arguments.get(0)));
    }

    private long checked(long result) {
        if (result == 0) {
            long error = LibPython.takeError();
            long description = LibPython.describe(error);
            String message = text(description);
            LibPython.release(description);
            LibPython.release(error);
            throw new EngineError(message);
        }
        return result;
    }
}
