package org.lintel.ifc;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.lintel.ifc.process.EngineStopped;
import org.lintel.ifc.process.Installation;
import org.lintel.ifc.process.Refusal;
import org.lintel.ifc.process.WorkFolder;
import org.lintel.ifc.text.ModelSource;

/**
 * An IFC file held open by one or two engines in child processes, which closing ends. Not for several threads at once. Once the
 * caller has cancelled, any method throws {@link java.util.concurrent.CancellationException}.
 */
public final class IfcFile implements AutoCloseable {
    /** The size limit, in bytes. */
    public static final long LARGEST = ModelSource.LARGEST;

    private static final Duration TIME_FOR_A_SHAPE = Duration.ofMinutes(2);
    /** The parser has one thread. Below this size a second engine, which indexes the file again, costs what it saves. */
    private static final long LEAST_FOR_TWO = 40 << 20;
    /** Above this size the memory that a second engine takes matters more than the time. */
    private static final long MOST_FOR_TWO = 512 << 20;

    private final Path path;
    private final BooleanSupplier cancelled;
    private final List<Lane> lanes = new ArrayList<>();
    private WorkFolder folder;
    private IfcModel model;

    private IfcFile(Path path, BooleanSupplier cancelled) {
        this.path = path;
        this.cancelled = cancelled;
    }

    /** Sets the engine reading an .ifc or .ifczip file, which is never changed, and returns while it does. */
    public static IfcFile open(Path path, BooleanSupplier cancelled) throws IfcException {
        return open(path, cancelled, LEAST_FOR_TWO);
    }

    static IfcFile open(Path path, BooleanSupplier cancelled, long leastForTwo) throws IfcException {
        IfcFile file = new IfcFile(path, cancelled);
        boolean started = false;
        try {
            file.start(leastForTwo);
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

    /** The files that the engine and these classes are loaded from. */
    public static List<Path> software(List<Class<?>> others) throws IOException {
        try {
            return Installation.software(others);
        } catch (Refusal noEngine) {
            throw new IOException(noEngine);
        }
    }

    /** Whether an engine has crashed or hung, which it may not do another time. */
    public boolean wasDisturbed() {
        return lanes.stream().anyMatch(Lane::wasRestarted);
    }

    private void start(long leastForTwo) throws Refusal, IOException, EngineStopped {
        ModelSource source = ModelSource.of(path);
        SpareEngine.take().ifPresent(lanes::add);
        folder = lanes.isEmpty() ? WorkFolder.create() : lanes.get(0).folder();
        // The engines start up while the file is being copied.
        int engines = source.likelySize() >= leastForTwo && source.likelySize() <= MOST_FOR_TWO ? 2 : 1;
        while (lanes.size() < engines) {
            lanes.add(new Lane(folder));
        }
        source.copyCleaned(folder.model(), cancelled);
        for (int i = 0; i < engines; i++) {
            lanes.get(i).startReading(i, engines);
        }
    }

    /** Waits until the engine has read the file. */
    public IfcModel model() throws IfcException {
        if (model == null) {
            try {
                List<IfcModel> shares = new ArrayList<>();
                for (Lane lane : lanes) {
                    shares.add(lane.model(cancelled));
                }
                model = Shares.joined(shares);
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
        int[] shares = Shares.of(requests, model(), lanes.size());
        for (Lane lane : lanes) {
            lane.startBuilding(IntStream.range(0, shares.length)
                    .filter(i -> lanes.get(shares[i]) == lane)
                    .mapToObj(requests::get)
                    .toList());
        }
        List<IfcShape> shapes = new ArrayList<>();
        try {
            for (int share : shares) {
                shapes.add(lanes.get(share).nextShape(limit, cancelled));
                progress.accept(shapes.size());
            }
        } catch (Refusal | IOException | EngineStopped e) {
            throw explained(e);
        }
        return shapes;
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

    /** Has the engines end, which takes them a while; {@link #close} waits for that. */
    public void dismiss() {
        lanes.forEach(Lane::dismiss);
    }

    @Override
    public void close() {
        lanes.forEach(Lane::end);
        if (folder != null) {
            folder.delete();
        }
    }
}
