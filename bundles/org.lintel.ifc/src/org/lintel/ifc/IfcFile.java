package org.lintel.ifc;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.lintel.ifc.process.Command;
import org.lintel.ifc.process.EngineProcess;
import org.lintel.ifc.process.EngineStopped;
import org.lintel.ifc.process.Refusal;
import org.lintel.ifc.process.WorkFolder;
import org.lintel.ifc.text.ModelSource;

/**
 * An IFC file held open by an engine in a child process, which closing ends. Not for several threads at once. Once the
 * caller has cancelled, any method throws {@link java.util.concurrent.CancellationException}.
 */
public final class IfcFile implements AutoCloseable {
    private static final Duration TIME_TO_OPEN = Duration.ofMinutes(30);
    private static final Duration TIME_FOR_A_SHAPE = Duration.ofMinutes(2);
    private static final int MOST_RESTARTS = 20;

    private final Path path;
    private final BooleanSupplier cancelled;
    private WorkFolder folder;
    private EngineProcess engine;
    private IfcModel model;
    private int restarts;

    private IfcFile(Path path, BooleanSupplier cancelled) {
        this.path = path;
        this.cancelled = cancelled;
    }

    /** Sets the engine reading an .ifc or .ifczip file, which is never changed, and returns while it does. */
    public static IfcFile open(Path path, BooleanSupplier cancelled) throws IfcException {
        IfcFile file = new IfcFile(path, cancelled);
        boolean started = false;
        try {
            file.start();
            started = true;
            return file;
        } catch (Refusal | IOException | EngineStopped e) {
            throw file.explained(e);
        } finally {
            if (!started) {
                file.close();
            }
        }
    }

    private void start() throws Refusal, IOException, EngineStopped {
        ModelSource source = ModelSource.of(path);
        folder = WorkFolder.create();
        // The engine starts up while the file is being copied.
        engine = EngineProcess.start(folder, cancelled);
        source.copyCleaned(folder.model(), cancelled);
        engine.send(new Command.ReadModel());
    }

    /** Waits until the engine has read the file. */
    public IfcModel model() throws IfcException {
        if (model == null) {
            try {
                model = engine.receive(IfcModel.class, TIME_TO_OPEN);
            } catch (Refusal | EngineStopped e) {
                throw explained(e);
            }
        }
        return model;
    }

    /**
     * One shape for each request, in their order. A shape that crashes or hangs the engine comes back as failed.
     *
     * @param progress hears how many are done
     */
    public List<IfcShape> shapes(List<ShapeRequest> requests, IntConsumer progress) throws IfcException {
        return shapes(requests, progress, TIME_FOR_A_SHAPE);
    }

    List<IfcShape> shapes(List<ShapeRequest> requests, IntConsumer progress, Duration limit) throws IfcException {
        model();
        List<IfcShape> shapes = new ArrayList<>();
        int suspect = -1;
        try {
            while (shapes.size() < requests.size()) {
                try {
                    engine.send(new Command.BuildShapes(
                            requests.subList(shapes.size(), requests.size()), suspect == shapes.size()));
                    while (shapes.size() < requests.size()) {
                        shapes.add(engine.receive(IfcShape.class, limit));
                        progress.accept(shapes.size());
                    }
                } catch (EngineStopped stop) {
                    if (stop.timedOut() || suspect == shapes.size()) {
                        shapes.add(IfcShape.failed(requests.get(shapes.size()).product(), stop.getMessage()));
                    } else {
                        suspect = shapes.size();
                    }
                    restart(stop);
                }
            }
        } catch (Refusal | IOException | EngineStopped e) {
            throw explained(e);
        }
        return shapes;
    }

    private void restart(EngineStopped stop) throws Refusal, IOException, EngineStopped {
        engine.close();
        if (++restarts > MOST_RESTARTS) {
            throw stop;
        }
        engine = EngineProcess.start(folder, cancelled);
        engine.send(new Command.Open());
        engine.receive(Command.Open.class, TIME_TO_OPEN);
    }

    private IfcException explained(Exception cause) {
        String reason = cause.getMessage();
        if (cause instanceof EngineStopped) {
            reason += ", so the model could not be read.";
        } else if (cause instanceof IOException) {
            reason = "it could not be copied to the temporary folder and read there (" + reason + ").";
        }
        return new IfcException(path, reason, cause);
    }

    @Override
    public void close() {
        if (engine != null) {
            engine.close();
        }
        if (folder != null) {
            folder.delete();
        }
    }
}
