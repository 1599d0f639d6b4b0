package org.lintel.ifc;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.lintel.ifc.process.Command;
import org.lintel.ifc.process.EngineProcess;
import org.lintel.ifc.process.EngineStopped;
import org.lintel.ifc.process.Refusal;
import org.lintel.ifc.process.WorkFolder;

/** One engine's share of a file's work. An engine that crashes or hangs on a shape is replaced. */
final class Lane {
    private static final Duration TIME_TO_OPEN = Duration.ofMinutes(30);
    private static final int MOST_RESTARTS = 20;

    private final WorkFolder folder;

    private final Deque<ShapeRequest> owed = new ArrayDeque<>();
    private EngineProcess engine;
    private int restarts;

    Lane(WorkFolder folder) throws Refusal, IOException {
        this.folder = folder;
        engine = EngineProcess.start(folder);
    }

    WorkFolder folder() {
        return folder;
    }

    void startReading(int share, int shares) throws EngineStopped {
        engine.send(new Command.ReadModel(share, shares));
    }

    IfcModel model(BooleanSupplier cancelled) throws Refusal, EngineStopped {
        return engine.receive(IfcModel.class, TIME_TO_OPEN, cancelled);
    }

    void startBuilding(List<ShapeRequest> requests) {
        owed.clear();
        owed.addAll(requests);
        sendOwed(false);
    }

    private void sendOwed(boolean firstIsSuspect) {
        try {
            engine.send(new Command.BuildShapes(List.copyOf(owed), firstIsSuspect));
        } catch (EngineStopped gone) {
            // Waiting for the first shape finds that out too, and deals with it.
        }
    }

    /** A shape that has hung an engine, or crashed two, comes back as failed. */
    IfcShape nextShape(Duration limit, BooleanSupplier cancelled) throws Refusal, IOException, EngineStopped {
        for (boolean suspect = false; ; suspect = true) {
            try {
                IfcShape shape = engine.receive(IfcShape.class, limit, cancelled);
                owed.remove();
                return shape;
            } catch (EngineStopped stop) {
                restart(stop, cancelled);
                if (suspect || stop.timedOut()) {
                    IfcShape failed = IfcShape.failed(owed.remove().product(), stop.getMessage());
                    sendOwed(false);
                    return failed;
                }
                sendOwed(true);
            }
        }
    }

    private void restart(EngineStopped stop, BooleanSupplier cancelled) throws Refusal, IOException, EngineStopped {
        engine.close();
        if (++restarts > MOST_RESTARTS) {
            throw stop;
        }
        engine = EngineProcess.start(folder);
        engine.send(new Command.Open());
        engine.receive(Command.Open.class, TIME_TO_OPEN, cancelled);
    }

    boolean wasRestarted() {
        return restarts > 0;
    }

    void dismiss() {
        engine.dismiss();
    }

    void end() {
        engine.close();
    }
}
