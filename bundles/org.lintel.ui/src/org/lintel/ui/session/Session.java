package org.lintel.ui.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.lintel.importer.Progress;
import org.lintel.markups.Markups;
import org.lintel.markups.Pictures;
import org.lintel.model.Building;
import org.lintel.model.Markup;
import org.lintel.model.ModelFile;
import org.lintel.model.Review;
import org.lintel.model.markup.Viewpoint;
import org.lintel.model.values.InputException;
import org.lintel.review.Request;
import org.lintel.review.Reviews;
import org.lintel.rules.EnergyCode;
import org.lintel.ui.labels.Words;
import org.lintel.units.UnitSystem;

/** The review that is open in this workbench. For the UI thread only. Work that fails or is cancelled changes nothing. */
public final class Session {
    /** The family of the session's jobs. */
    public static final Object JOBS = new Object();

    /** Makes a review, with its building, off the UI thread. */
    public interface Loader {
        Review load(Progress progress) throws InputException;
    }

    private static Session instance;

    private final ListenerList<SessionListener> listeners = new ListenerList<>(ListenerList.IDENTITY);
    private final Worker worker = new Worker(Display.getDefault(), this::setActivity);
    /** Also read by jobs, each of which starts from the result of the one before. */
    private volatile Outcome outcome;

    /** Counts the states of the review, so that the check of one that is already past can be skipped. */
    private final AtomicInteger revision = new AtomicInteger();

    private int revisionShown;
    private History history;
    private Pictures pictures;
    private UnitSystem chosenUnits;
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

    /** Empty until a model is open. Change it only through {@link #edit}; it can be ahead of the outcome. */
    public Optional<Review> review() {
        return Optional.ofNullable(history).map(History::review);
    }

    /** The code and entries as they stand now, which an edit must start from. */
    public Setup setup() {
        return review().map(Setup::of).orElse(Setup.NONE);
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

    /** Opens models as a new review. The future completes on the UI thread. */
    public CompletableFuture<Outcome> open(List<Path> files, Setup setup) {
        return open(
                Words.fileNames(files),
                progress -> Reviews.open(new Request(files, setup.codeId(), List.of(), setup.entries()), progress));
    }

    /** Replaces the open review by the loader's, which starts with no history and as saved. */
    public CompletableFuture<Outcome> open(String name, Loader loader) {
        abandonWork();
        AtomicReference<Review> loaded = new AtomicReference<>();
        return worker.submit(
                new Activity(Activity.State.OPENING, "Opening " + name + "…"),
                progress -> {
                    Review review = loader.load(progress);
                    Reviews.validate(review.getCode(), review.getEntries());
                    loaded.set(review);
                    return Snapshot.of(review).check();
                },
                checked -> {
                    history = new History(loaded.get());
                    revisionShown = revision.incrementAndGet();
                    show(checked);
                    tell(SessionListener::reviewChanged);
                    return Activity.IDLE;
                });
    }

    /** Reads the open models again together with these, since rooms and lights are matched across files. */
    public CompletableFuture<Outcome> addModels(List<Path> files) {
        String doing = files.isEmpty() ? "Reloading…" : "Adding " + Words.fileNames(files) + "…";
        return worker.submit(
                        new Activity(Activity.State.OPENING, doing),
                        progress -> Reviews.read(
                                Stream.concat(outcome.files().stream(), files.stream())
                                        .map(file -> file.toAbsolutePath().normalize())
                                        .distinct()
                                        .toList(),
                                progress),
                        building -> Activity.IDLE)
                .thenCompose(building -> edit(
                        files.isEmpty() && !hashes(building).equals(hashes(outcome.building()))
                                ? Edits.nextExport("Reload Models", history.review(), outcome.result(), building)
                                : Edits.building(
                                        files.isEmpty() ? "Reload Models" : "Add Model", history.review(), building)));
    }

    /** Puts the next export in the place of one of the open models, and compares the findings with those shown now. */
    public CompletableFuture<Outcome> replaceModel(Path old, List<Path> next) {
        List<Path> files = outcome.files().stream()
                .flatMap(file -> file.equals(old) ? next.stream() : Stream.of(file))
                .map(file -> file.toAbsolutePath().normalize())
                .distinct()
                .toList();
        return worker.submit(
                        new Activity(Activity.State.OPENING, "Reading " + Words.fileNames(next) + "…"),
                        progress -> Reviews.read(files, progress),
                        building -> Activity.IDLE)
                .thenCompose(building ->
                        edit(Edits.nextExport("Replace Model", history.review(), outcome.result(), building)));
    }

    private static List<String> hashes(Building building) {
        return building.getFiles().stream().map(ModelFile::getSha256).toList();
    }

    /** Makes one undoable step and checks again. The future completes on the UI thread. */
    public CompletableFuture<Outcome> edit(Edit edit) {
        // A rule pack that was read again is another code under the same name.
        return history.execute(edit) || !outcome.code().equals(setup().code()) && !activity.isBusy()
                ? changed()
                : CompletableFuture.completedFuture(outcome);
    }

    public CompletableFuture<Outcome> apply(Setup setup) {
        return apply("Change Settings", setup);
    }

    /** A setup that its code cannot use is refused with a message, and changes nothing. */
    public CompletableFuture<Outcome> apply(String label, Setup setup) {
        try {
            Reviews.validate(setup.codeId(), setup.entries());
        } catch (InputException refusal) {
            setActivity(new Activity(Activity.State.FAILED, refusal.getMessage()));
            return CompletableFuture.failedFuture(refusal);
        }
        return edit(Edits.setup(label, history.review(), setup));
    }

    /** False for a markup that is only proposed for a failure. */
    public boolean isInReview(Markup markup) {
        return review().flatMap(review -> Markups.find(review.getMarkups(), markup.getGuid()))
                .isPresent();
    }

    /** The pictures of the open building. */
    public Pictures pictures() {
        return pictures;
    }

    public void showViewpoint(Viewpoint view) {
        tell(listener -> listener.viewpointChosen(view));
    }

    /** What the 3D and plan views show. */
    public List<Viewpoint> viewpointsOnScreen() {
        return listeners.stream()
                .flatMap(listener -> listener.viewpoint().stream())
                .toList();
    }

    /** Empty when there is nothing to undo. */
    public Optional<String> undoLabel() {
        return Optional.ofNullable(history).flatMap(History::undoLabel);
    }

    public Optional<String> redoLabel() {
        return Optional.ofNullable(history).flatMap(History::redoLabel);
    }

    public CompletableFuture<Outcome> undo() {
        history.undo();
        return changed();
    }

    public CompletableFuture<Outcome> redo() {
        history.redo();
        return changed();
    }

    /** Whether the review differs from what was opened or last marked as saved. */
    public boolean isDirty() {
        return history != null && history.isDirty();
    }

    public void markSaved() {
        history.markSaved();
        tell(SessionListener::reviewChanged);
    }

    /** For a review that is in no file as it was opened, such as a recovered one. */
    public void markUnsaved() {
        history.markUnsaved();
        tell(SessionListener::reviewChanged);
    }

    /** Empty while the units follow the code. */
    public Optional<UnitSystem> chosenUnits() {
        return Optional.ofNullable(chosenUnits);
    }

    public void chooseUnits(Optional<UnitSystem> units) {
        chosenUnits = units.orElse(null);
        outcome()
                .ifPresent(current -> show(
                        current.shownIn(current.code().map(EnergyCode::units).orElse(UnitSystem.SI))));
    }

    public Transfers transfers() {
        return new Transfers(this, worker);
    }

    public void cancel() {
        if (activity.isBusy()) {
            abandonWork();
            if (revisionShown == revision.get()) {
                setActivity(Activity.CANCELLED);
            }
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

    /** An edit that was waiting for its check still gets it, or the verdicts would be those of before. */
    private void abandonWork() {
        worker.cancelAll();
        if (revisionShown != revision.get()) {
            check();
        }
    }

    private CompletableFuture<Outcome> changed() {
        CompletableFuture<Outcome> checked = check();
        tell(SessionListener::reviewChanged);
        return checked;
    }

    private CompletableFuture<Outcome> check() {
        Snapshot snapshot = Snapshot.of(history.review());
        int mine = revision.incrementAndGet();
        return worker.submit(
                new Activity(Activity.State.WORKING, "Checking…"),
                progress -> mine == revision.get() ? snapshot.check() : outcome,
                checked -> {
                    if (mine == revision.get()) {
                        revisionShown = mine;
                        show(checked);
                    }
                    return Activity.IDLE;
                });
    }

    private void show(Outcome checked) {
        Outcome next = chosenUnits == null ? checked : checked.shownIn(chosenUnits);
        boolean newBuilding = outcome == null || outcome.building() != next.building();
        outcome = next;
        pictures = newBuilding ? new Pictures(next.building()) : pictures;
        focus = newBuilding ? Focus.NONE : focus.carriedTo(next);
        tell(listener -> listener.outcomeChanged(next, newBuilding));
        setFocus(focus, null);
    }

    void setActivity(Activity next) {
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
