package org.lintel.ui.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.lintel.ui.labels.Words;

/** The review that is open in this workbench. For the UI thread only. Work that fails or is cancelled changes nothing. */
public final class Session {
    /** The family of the session's jobs. */
    public static final Object JOBS = new Object();

    private static Session instance;

    private final ListenerList<SessionListener> listeners = new ListenerList<>(ListenerList.IDENTITY);
    private final Worker worker = new Worker(Display.getDefault(), this::setActivity);
    /** Also read by jobs, each of which starts from the result of the one before. */
    private volatile Outcome outcome;

    private Setup initialSetup = Setup.NONE;
    private Focus focus = Focus.NONE;
    private Activity activity = Activity.IDLE;

    private Session() {}

    public static Session get() {
        if (instance == null) {
            instance = new Session();
        }
        return instance;
    }

    /** Empty until a model is open. */
    public Optional<Outcome> outcome() {
        return Optional.ofNullable(outcome);
    }

    public Focus focus() {
        return focus;
    }

    public Activity activity() {
        return activity;
    }

    /** What the command line gave for the first model, when it named none. */
    public Setup initialSetup() {
        return initialSetup;
    }

    public void setInitialSetup(Setup setup) {
        initialSetup = setup;
    }

    /** Replaces the open building, and abandons any work on it. The future completes on the UI thread. */
    public CompletableFuture<Outcome> open(List<Path> files, Setup setup) {
        worker.cancelAll();
        return worker.submit(
                new Activity(Activity.State.OPENING, "Opening " + Words.fileNames(files) + "…"),
                progress -> Outcome.open(files, setup, progress),
                this::show);
    }

    /** Reads the open models again together with these, since rooms and lights are matched across files. */
    public CompletableFuture<Outcome> addModels(List<Path> files) {
        return worker.submit(
                new Activity(
                        Activity.State.OPENING,
                        files.isEmpty() ? "Reloading…" : "Adding " + Words.fileNames(files) + "…"),
                progress -> outcome.withModels(files, progress),
                this::show);
    }

    public CompletableFuture<Outcome> apply(Setup setup) {
        return worker.submit(
                new Activity(Activity.State.WORKING, "Checking…"), progress -> outcome.with(setup), this::show);
    }

    public CompletableFuture<Outcome> loadInputs(Path file) {
        return worker.submit(
                new Activity(Activity.State.WORKING, "Loading " + file.getFileName() + "…"),
                progress -> outcome.withInputs(file),
                checked -> {
                    show(checked);
                    return new Activity(
                            Activity.State.DONE,
                            "Loaded " + Words.count(checked.setup().from(file).size(), "row") + " from "
                                    + file.getFileName() + ".");
                });
    }

    /** Completes with the number of topics written. */
    public CompletableFuture<Integer> exportBcf(Path file) {
        return worker.submit(
                new Activity(Activity.State.WORKING, "Writing " + file.getFileName() + "…"),
                progress -> outcome.exportBcf(file),
                topics -> new Activity(
                        Activity.State.DONE, "Wrote " + Words.count(topics, "topic") + " to " + file + "."));
    }

    public void cancel() {
        if (activity.isBusy()) {
            worker.cancelAll();
            setActivity(Activity.CANCELLED);
        }
    }

    /** Clears the last message. */
    public void dismiss() {
        if (!activity.isBusy()) {
            setActivity(Activity.IDLE);
        }
    }

    /** @param source the listener that already shows this focus, or null */
    public void setFocus(Focus chosen, SessionListener source) {
        focus = chosen;
        tell(listener -> {
            if (listener != source) {
                listener.focusChanged(chosen);
            }
        });
    }

    /** Brings the listener up to date, and keeps it so while the widget lives. */
    public void follow(SessionListener listener, Widget widget) {
        widget.addListener(SWT.Dispose, event -> removeListener(listener));
        addListener(listener);
    }

    /** Also brings the listener up to date. */
    public void addListener(SessionListener listener) {
        listeners.add(listener);
        outcome().ifPresent(current -> listener.outcomeChanged(current, true));
        listener.focusChanged(focus);
        listener.activityChanged(activity);
    }

    public void removeListener(SessionListener listener) {
        listeners.remove(listener);
    }

    private Activity show(Outcome next) {
        boolean newBuilding = outcome == null || outcome.building() != next.building();
        outcome = next;
        focus = newBuilding ? Focus.NONE : focus.carriedTo(next);
        tell(listener -> listener.outcomeChanged(next, newBuilding));
        setFocus(focus, null);
        return Activity.IDLE;
    }

    private void setActivity(Activity next) {
        activity = next;
        tell(listener -> listener.activityChanged(next));
    }

    /** A fault in one view is logged, and must not leave the others showing an old verdict. */
    private void tell(Consumer<SessionListener> news) {
        for (SessionListener listener : listeners) {
            SafeRunner.run(() -> news.accept(listener));
        }
    }
}
