package org.lintel.ifc.engine;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.lintel.ifc.process.Command;
import org.lintel.ifc.process.Decoder;
import org.lintel.ifc.process.Encoder;
import org.lintel.ifc.process.Frames;
import org.lintel.ifc.process.Refusal;
import org.lintel.ifc.process.WorkFolder;

/** The child process: carries out the commands on its standard input, and ends when that closes. */
public final class EngineMain {
    private final BlockingQueue<byte[]> commands;
    private final OutputStream out;
    private ModelReader reader;
    private Mesher mesher;

    private EngineMain(BlockingQueue<byte[]> commands, OutputStream out) {
        this.commands = commands;
        this.out = out;
    }

    /** Arguments: the folder of the native libraries, and the work folder, which is also the current one. */
    public static void main(String[] args) throws IOException, InterruptedException {
        BlockingQueue<byte[]> commands = new LinkedBlockingQueue<>();
        // On its own thread, so that the parent's death is noticed even in a native call that never returns.
        Thread watch = new Thread(() -> {
            Frames.readAll(System.in, commands::add);
            new WorkFolder(Path.of(args[1])).delete();
            Runtime.getRuntime().halt(0);
        });
        watch.start();
        try (OutputStream out = new FileOutputStream(FileDescriptor.out)) {
            new EngineMain(commands, out).serve(Path.of(args[0]));
        }
    }

    private void serve(Path natives) throws IOException, InterruptedException {
        try {
            Python python = start(natives);
            while (true) {
                Command command = (Command) Decoder.decode(commands.take());
                if (reader == null) {
                    OpenFile file = new OpenFile(python, WorkFolder.MODEL);
                    KnownBodies bodies = new KnownBodies(file);
                    reader = new ModelReader(file, bodies);
                    mesher = new Mesher(file, reader.placements(), bodies);
                    if (command instanceof Command.Open) {
                        // The engine that this one replaces has reported them.
                        file.takeLosses();
                    }
                }
                carryOut(command);
            }
        } catch (Refusal e) {
            answer(new Command.Refused(e.getMessage()));
        } catch (EngineError e) {
            answer(new Command.Refused("it is damaged and cannot be read (" + e.getMessage() + ")."));
        } catch (OutOfMemoryError e) {
            answer(new Command.Refused("there is not enough memory to read it."));
        }
    }

    private static Python start(Path natives) throws Refusal {
        try {
            return new Python(natives);
        } catch (LinkageError | EngineError e) {
            String detail = String.valueOf(e.getMessage()).replaceAll("\\s+", " ");
            throw new Refusal("it cannot be read, because the IFC engine does not start here (" + detail + ").");
        }
    }

    private void carryOut(Command command) throws IOException {
        if (command instanceof Command.BuildShapes build) {
            for (int i = 0; i < build.requests().size(); i++) {
                answer(mesher.build(build.requests().get(i), i == 0 && build.firstIsSuspect()));
            }
        } else {
            answer(command instanceof Command.ReadModel read ? reader.read(read.share(), read.shares()) : command);
            mesher.getReady();
        }
    }

    private void answer(Object message) throws IOException {
        Frames.write(out, Encoder.encode(message));
    }
}
