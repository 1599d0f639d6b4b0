package org.lintel.ifc.process;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** One child JVM that hosts IfcOpenShell. It ends when it is closed, and by itself when this process is gone. */
public final class EngineProcess implements AutoCloseable {
    private static final long POLL_MILLISECONDS = 50;
    private static final byte[] END = {};
    private static final List<String> JVM_OPTIONS = List.of(
            // As in the product's command.options, which says why.
            "-XX:TieredStopAtLevel=1",
            "-XX:-UseDynamicNumberOfCompilerThreads",
            "-XX:CICompilerCount=1",
            "-XX:Tier3LoadFeedback=1000",
            "-XX:Tier3InvocationThreshold=100",
            "-XX:Tier3MinInvocationThreshold=4",
            "-XX:Tier3CompileThreshold=300",
            "-XX:C1MaxInlineSize=20",
            "-XX:C1MaxInlineLevel=2",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:ArchiveRelocationMode=0",
            "-XX:+UseSerialGC",
            "-Xms64m",
            "-Xmn24m",
            "-XX:-UsePerfData",
            "-XX:-CreateCoredumpOnCrash",
            "-XX:+SuppressFatalErrorMessage",
            "-Xlog:disable",
            "-Xss16m",
            // With no path of its own, JNA would spend time running ldconfig.
            "-Djna.platform.library.path=",
            "-Djna.nosys=true");

    /** Left to itself, Linux's allocator would ask the system for each page that the parser fills. */
    private static final String ALLOCATOR = "glibc.malloc.arena_max=1:glibc.malloc.top_pad=" + (8 << 20);

    /** Java's option to read or to write an archive of the engine's classes, from which it starts faster. */
    private static final String CLASSES = System.getenv().getOrDefault("LINTEL_ENGINE_CLASSES", "");

    /** Java's options for the priorities of threads, where the start script has any. */
    private static final String PRIORITIES = System.getenv().getOrDefault("LINTEL_PRIORITIES", "");

    private final Process process;

    private final BlockingQueue<byte[]> answers = new LinkedBlockingQueue<>();
    private final Thread cleanUp;

    /** The hook comes first, and waits for the start, so that a signal at any moment leaves no engine behind. */
    private EngineProcess(ProcessBuilder builder, WorkFolder folder) throws IOException {
        cleanUp = new Thread(() -> {
            end();
            folder.delete();
        });
        synchronized (this) {
            Runtime.getRuntime().addShutdownHook(cleanUp);
            try {
                process = builder.start();
            } catch (IOException notStarted) {
                Runtime.getRuntime().removeShutdownHook(cleanUp);
                throw notStarted;
            }
        }
        Thread listener = new Thread(this::listen, "IFC engine");
        listener.setDaemon(true);
        listener.start();
    }

    public static EngineProcess start(WorkFolder folder) throws Refusal, IOException {
        String natives = Installation.natives().toString();
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString());
        builder.command().addAll(JVM_OPTIONS);
        if (!PRIORITIES.isEmpty()) {
            builder.command().addAll(List.of(PRIORITIES.split("\\s+")));
        }
        if (!CLASSES.isEmpty()) {
            builder.command().add(CLASSES);
        }
        builder.command().add("-Xbootclasspath/a:" + Installation.bootClasspath());
        builder.command().addAll(List.of("-cp", Installation.classpath(), "org.lintel.ifc.engine.EngineMain"));
        builder.command().addAll(List.of(natives, folder.path().toString()));
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.matches("PYTHON.*|JAVA_TOOL_OPTIONS|(_|JDK_)JAVA_OPTIONS"));
        environment.putAll(Map.of("PYTHONHOME", natives, "PYTHONPATH", natives));
        environment.putAll(Map.of("PYTHONDONTWRITEBYTECODE", "1", "PYTHONNOUSERSITE", "1"));
        environment.putIfAbsent("GLIBC_TUNABLES", ALLOCATOR);
        builder.directory(folder.path().toFile()).redirectError(Redirect.DISCARD);
        return new EngineProcess(builder, folder);
    }

    @SuppressWarnings("resource") // The streams close with the process.
    private void listen() {
        try {
            Frames.readAll(process.getInputStream(), answers::add);
        } finally {
            answers.add(END);
        }
    }

    @SuppressWarnings("resource")
    public void send(Command command) throws EngineStopped {
        try {
            Frames.write(process.getOutputStream(), Encoder.encode(command));
        } catch (IOException e) {
            throw died();
        }
    }

    /** Waits for the next answer. */
    public <T> T receive(Class<T> type, Duration limit, BooleanSupplier cancelled) throws Refusal, EngineStopped {
        Object answer = Decoder.decode(nextFrame(limit, cancelled));
        if (answer instanceof Command.Refused refused) {
            throw new Refusal(refused.reason());
        }
        return type.cast(answer);
    }

    private byte[] nextFrame(Duration limit, BooleanSupplier cancelled) throws EngineStopped {
        try {
            // Counting polls, not reading the clock, leaves out any time that the machine spends asleep.
            for (long waited = 0; waited < limit.toMillis(); waited += POLL_MILLISECONDS) {
                if (cancelled.getAsBoolean()) {
                    throw new CancellationException();
                }
                byte[] frame = answers.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                if (frame == END) {
                    throw died();
                }
                if (frame != null) {
                    return frame;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        throw new EngineStopped("the IFC engine gave no answer in " + limit.toSeconds() + " seconds", true);
    }

    private static EngineStopped died() {
        return new EngineStopped("the IFC engine crashed or was stopped", false);
    }

    /** Java writes the archive only if it is left to end by itself. */
    private void letEnd() {
        try {
            process.getOutputStream().close();
            process.onExit().completeOnTimeout(process, 1, TimeUnit.MINUTES).join();
        } catch (IOException gone) {
            // The engine runs without an archive too.
        }
    }

    private synchronized void end() {
        process.destroyForcibly().onExit().join();
    }

    /** Does not wait for its end. */
    public void dismiss() {
        if (CLASSES.startsWith("-XX:ArchiveClassesAtExit")) {
            letEnd();
        }
        process.destroyForcibly();
    }

    @Override
    public void close() {
        dismiss();
        end();
        try {
            Runtime.getRuntime().removeShutdownHook(cleanUp);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and does the same.
        }
    }
}
