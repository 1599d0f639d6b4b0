package org.lintel.importer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.lintel.ifc.IfcException;
import org.lintel.ifc.IfcFile;
import org.lintel.importer.values.ModelValues;
import org.lintel.model.Building;
import org.lintel.model.ModelPackage;
import org.lintel.model.values.InputException;

/** Reads the IFC models of one building. */
public final class Importer {
    /** The size limit of a model, in bytes. */
    public static final long LARGEST = IfcFile.LARGEST;

    /** The share of a file's time that passes before its shapes are built. */
    private static final double READING = 0.4;

    /** @param repeatable false if the engine crashed or hung on the way, so that another try could give more */
    public record Attempt(Building building, boolean repeatable) {}

    private Importer() {}

    /**
     * @param files in any order
     * @throws InputException if a file cannot be used at all; an element that cannot is a problem of the building
     * @throws CancellationException soon after the progress is cancelled
     */
    public static Building read(List<Path> files, Progress progress) throws InputException {
        return attempt(files, progress).building();
    }

    /** As {@link #read}. */
    public static Attempt attempt(List<Path> files, Progress progress) throws InputException {
        List<Path> distinct = distinct(files);
        if (distinct.isEmpty()) {
            throw new InputException("No IFC model was given.");
        }
        ModelValues values = null;
        boolean repeatable = true;
        List<Model> models = new ArrayList<>();
        for (Path path : distinct) {
            int done = models.size();
            progress.step("Reading " + path.getFileName(), (double) done / distinct.size());
            try (IfcFile file = IfcFile.open(path, progress::isCancelled)) {
                if (values == null) {
                    // Both take a while on a cold start, and the engine is busy on another core meanwhile.
                    values = ModelValues.load();
                    ModelPackage.eINSTANCE.eClass();
                }
                Model model = new Model(path, file.model());
                String step = "Building the shapes of " + path.getFileName();
                new Shapes(
                                model,
                                file,
                                share ->
                                        progress.step(step, (done + READING + (1 - READING) * share) / distinct.size()))
                        .build();
                models.add(model);
                repeatable &= !file.wasDisturbed();
            } catch (IfcException e) {
                throw new InputException(e.getMessage(), e);
            }
        }
        if (progress.isCancelled()) {
            throw new CancellationException();
        }
        progress.step("Assembling the building", 1);
        return new Attempt(Assembler.assemble(models, values), repeatable);
    }

    /** Each file once, however it is named. */
    public static List<Path> distinct(List<Path> files) {
        List<Path> distinct = new ArrayList<>();
        for (Path file : files) {
            if (distinct.stream().noneMatch(earlier -> isSame(earlier, file))) {
                distinct.add(file);
            }
        }
        return distinct;
    }

    private static boolean isSame(Path first, Path second) {
        try {
            return Files.isSameFile(first, second);
        } catch (IOException unreadable) {
            // Opening it will say why.
            return false;
        }
    }
}
