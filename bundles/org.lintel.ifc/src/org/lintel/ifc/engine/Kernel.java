package org.lintel.ifc.engine;

import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.lintel.geometry.Mesh;
import org.lintel.ifc.engine.Python.Handle;

/** One of IfcOpenShell's geometry kernels, with its settings. Each result is empty where the kernel fails. */
final class Kernel {
    private static final double ROUGH_DEFLECTION = 0.05;

    private final OpenFile file;
    private final Python python;
    private final Handle settings;
    private final String library;
    private Handle kernel;

    private Kernel(OpenFile file, String library) {
        this.file = file;
        this.library = library;
        python = file.python();
        settings = (Handle) python.call("new_settings");
        set("no-normals", true).set("apply-default-materials", false).set("disable-opening-subtractions", true);
    }

    /** Ten times as fast, but silently wrong on curves and clippings. */
    static Kernel fast(OpenFile file) {
        return new Kernel(file, "manifold");
    }

    static Kernel exact(OpenFile file) {
        return new Kernel(file, "opencascade");
    }

    static Kernel cutting(OpenFile file) {
        return exact(file).set("disable-opening-subtractions", false);
    }

    static Kernel rough(OpenFile file) {
        return exact(file).set("mesher-linear-deflection", ROUGH_DEFLECTION);
    }

    private Kernel set(String name, Object value) {
        python.call("settings_set_", settings, name, value);
        return this;
    }

    /** A representation item, in the coordinates of its representation. */
    Optional<Mesh> item(Entity item) {
        return attempt(() -> mesh(create(kernel, item.handle())))
                .filter(mesh -> !mesh.isEmpty() && mesh.bounds().size().isFinite());
    }

    /** It may be empty. */
    Optional<Mesh> of(Sketch sketch) {
        return attempt(() -> {
            Object itsFile = python.call("read", python.text(sketch.text()));
            Object itsKernel = python.call("new_geometry_kernel", library, itsFile, settings);
            return mesh(create(itsKernel, python.call("file_by_id", itsFile, sketch.shape())))
                    .transformed(new Matrix4d().scaling(1 / Sketch.SCALE));
        });
    }

    /** One representation of a product, in world coordinates. */
    Optional<Mesh> product(Entity product, Entity representation) {
        return attempt(() -> {
            Handle element = create(product, representation);
            DoubleBuffer matrix = python.callForBytes("element_transformation_buffer", element)
                    .asDoubleBuffer();
            return meshOfElement(element).transformed(new Matrix4d().set(array(matrix)));
        });
    }

    /** The same in the product's own coordinates. Its openings may leave nothing of it. */
    Optional<Mesh> unplaced(Entity product, Entity representation) {
        return attempt(() -> meshOfElement(create(product, representation)));
    }

    private Handle create(Entity product, Entity representation) {
        return (Handle) python.call("geometry_kernel_create_shape", kernel, product.handle(), representation.handle());
    }

    private Mesh meshOfElement(Handle element) {
        return mesh((Handle) python.call("triangulation_element_geometry", element));
    }

    Optional<Matrix4dc> placement(Entity placement) {
        return attempt(() -> {
            List<?> numbers = (List<?>) python.call("transformation_matrix_", create(kernel, placement.handle()));
            return new Matrix4d()
                    .set(numbers.stream().mapToDouble(Double.class::cast).toArray());
        });
    }

    private Handle create(Object maker, Object entity) {
        if (python.call("geometry_kernel_create_shape", maker, entity) instanceof Handle shape) {
            return shape;
        }
        throw new EngineError("no shape");
    }

    private <T> Optional<T> attempt(Supplier<T> work) {
        if (kernel == null) {
            kernel = python.keep((Handle) python.call("new_geometry_kernel", library, file.handle(), settings));
        }
        try {
            return Optional.of(python.scoped(work));
        } catch (EngineError failed) {
            return Optional.empty();
        }
    }

    private Mesh mesh(Handle triangulation) {
        IntBuffer faces =
                python.callForBytes("triangulation_faces_buffer", triangulation).asIntBuffer();
        int[] corners = new int[faces.remaining()];
        faces.get(corners);
        return new Mesh(
                array(python.callForBytes("triangulation_verts_buffer", triangulation)
                        .asDoubleBuffer()),
                corners);
    }

    private static double[] array(DoubleBuffer buffer) {
        double[] numbers = new double[buffer.remaining()];
        buffer.get(numbers);
        return numbers;
    }
}
