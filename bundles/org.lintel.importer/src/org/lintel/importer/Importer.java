package org.lintel.importer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.lintel.ifc.IfcException;
import org.lintel.ifc.IfcFile;
import org.lintel.ifc.SpareEngine;
import org.lintel.importer.values.ModelValues;
import org.lintel.model.Building;
import org.lintel.model.ModelPackage;
import org.lintel.model.values.InputException;

/** Reads the IFC models of one building. */
public final class Importer implements AutoCloseable {
    /** The size limit of a model, in bytes. */
    public static final long LARGEST = IfcFile.LARGEST;

    /** The share of a file's time that passes before its shapes are built. */
    private static final double READING = 0.4;

    /** @param repeatable false if the engine crashed or hung on the way, so that another try could give more */
    public record Attempt(Building building, boolean repeatable) {}

    private final List<Path> files;
    private final Progress progress;
    private IfcFile open;

    /**
     * Sets the engine reading the first file and returns while it does. It touches no EMF class, so another thread can be
     * initialising those meanwhile.
     */
    public Importer(List<Path> files, Progress progress) throws InputException {
        this.files = distinct(files);
        this.progress = progress;
        if (files.isEmpty()) {
            throw new InputException("No IFC model was given.");
        }
        open(0);
    }

    /**
     * @param files in any order
     * @throws InputException if a file cannot be used at all; an element that cannot is a problem of the building
     * @throws CancellationException soon after the progress is cancelled
     */
    public static Building read(List<Path> files, Progress progress) throws InputException {
        try (Importer importer = new Importer(files, progress)) {
            return importer.finish(Rehearsal.Steps.NONE).building();
        }
    }

    /**
     * Throws what {@link #read} does.
     *
     * @param next is rehearsed while the engine works
     */
    public Attempt finish(Rehearsal.Steps next) throws InputException {
        // Both take a while on a cold start, and the engine is busy meanwhile.
        ModelValues values = ModelValues.load();
        ModelPackage.eINSTANCE.eClass();
        boolean repeatable = true;
        List<Model> models = new ArrayList<>();
        Rehearsal rehearsal = new Rehearsal(
                files.stream().mapToLong(file -> file.toFile().length()).sum(), values, next);
        try (rehearsal) {
            for (int i = 0; i < files.size(); i++) {
                if (i > 0) {
                    close();
                    open(i);
                }
                models.add(model(i, rehearsal));
                repeatable &= !open.wasDisturbed();
                open.dismiss();
            }
        }
        if (progress.isCancelled()) {
            throw new CancellationException();
        }
        progress.step("Assembling the building", 1);
        Building building = Assembler.assemble(models, values);
        close();
        return new Attempt(building, repeatable);
    }

    private void open(int number) throws InputException {
        progress.step("Reading " + files.get(number).getFileName(), (double) number / files.size());
        try {
            open = IfcFile.open(files.get(number), progress::isCancelled);
        } catch (IfcException e) {
            throw new InputException(e.getMessage(), e);
        }
    }

    private Model model(int number, Rehearsal rehearsal) throws InputException {
        Path path = files.get(number);
        String step = "Building the shapes of " + path.getFileName();
        try {
            Model model = new Model(path, open.model());
            rehearsal.offer(model);
            new Shapes(
                            model,
                            open,
                            share -> progress.step(step, (number + READING + (1 - READING) * share) / files.size()))
                    .build();
            return model;
        } catch (IfcException e) {
            throw new InputException(e.getMessage(), e);
        }
    }

    /** Ends the engine. */
    @Override
    public void close() {
        if (open != null) {
            open.close();
            open = null;
        }
    }

    /** Starts an engine for the next import, and returns at once. */
    public static void startSpareEngine() {
        SpareEngine.start();
    }

    /** Ends it, unless an import has taken it. */
    public static void endSpareEngine() {
        SpareEngine.end();
    }

    /** Whether it is a plain file within the size limit, and so worth hashing before it is opened. */
    public static boolean isWithinLimit(Path file) {
        return Files.isRegularFile(file) && file.toFile().length() <= LARGEST;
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
