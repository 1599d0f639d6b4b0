package org.lintel.ifc.engine;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;

/** The functions of libpython's stable ABI that are needed. An object is passed as its address. */
final class LibPython {
    @Retention(RetentionPolicy.RUNTIME)
    @interface Symbol {
        String value();
    }

    /** An address is an offset from here. */
    private static final Pointer MEMORY = new Pointer(0);

    private LibPython() {}

    /** The stable ABI puts it after the reference count, and reading it there costs a tenth of a call. */
    static long typeOf(long object) {
        return MEMORY.getLong(object + Long.BYTES);
    }

    static String text(long address, int length) {
        return new String(MEMORY.getByteArray(address, length), StandardCharsets.UTF_8);
    }

    @SuppressWarnings("resource") // The library stays loaded until the process ends.
    static void load(Path folder) {
        String name = Platform.isWindows()
                ? "python313.dll"
                : Platform.isMac() ? "libpython3.13.dylib" : "libpython3.13.so.1.0";
        // The module is not linked to libpython and looks its symbols up globally: RTLD_LAZY | RTLD_GLOBAL.
        int flags = Platform.isWindows() ? -1 : Platform.isMac() ? 0x9 : 0x101;
        FunctionMapper symbols =
                (library, method) -> method.getAnnotation(Symbol.class).value();
        Map<String, Object> options = Map.of(
                Library.OPTION_OPEN_FLAGS, flags,
                Library.OPTION_STRING_ENCODING, "UTF-8",
                Library.OPTION_FUNCTION_MAPPER, symbols);
        NativeLibrary library = NativeLibrary.getInstance(folder.resolve(name).toString(), options);
        // Otherwise it would want the codec of the user's locale, and only UTF-8 is shipped.
        library.getGlobalVariableAddress("Py_UTF8Mode").setInt(0, 1);
        Native.register(LibPython.class, library);
    }

    @Symbol("Py_InitializeEx")
    static native void initialize(int signals);

    @Symbol("PyImport_ImportModule")
    static native long importModule(String name);

    @Symbol("PyObject_GetAttrString")
    static native long attribute(long object, String name);

    @Symbol("PyObject_Vectorcall")
    static native long call(long function, long arguments, long count, long keywords);

    @Symbol("PyObject_Str")
    static native long describe(long object);

    @Symbol("PyErr_GetRaisedException")
    static native long takeError();

    @Symbol("Py_IncRef")
    static native void retain(long object);

    @Symbol("Py_DecRef")
    static native void release(long object);

    @Symbol("PyDict_New")
    static native long newDictionary();

    @Symbol("PyDict_SetItemString")
    static native int put(long dictionary, String key, long value);

    @Symbol("PyTuple_New")
    static native long newTuple(long size);

    @Symbol("PyTuple_Size")
    static native long tupleSize(long tuple);

    @Symbol("PyTuple_GetItem")
    static native long tupleItem(long tuple, long index);

    @Symbol("PyUnicode_FromString")
    static native long fromText(String text);

    @Symbol("PyUnicode_AsUTF8AndSize")
    static native long toText(long object, long size);

    @Symbol("PyLong_FromLongLong")
    static native long fromInteger(long value);

    @Symbol("PyLong_AsLongLong")
    static native long toInteger(long object);

    @Symbol("PyFloat_FromDouble")
    static native long fromReal(double value);

    @Symbol("PyFloat_AsDouble")
    static native double toReal(long object);

    @Symbol("PyBool_FromLong")
    static native long fromFlag(int value);

    @Symbol("PyBytes_Size")
    static native long bytesSize(long bytes);

    @Symbol("PyBytes_AsString")
    static native Pointer bytesAddress(long bytes);
}
