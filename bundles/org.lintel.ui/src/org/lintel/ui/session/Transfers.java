package org.lintel.ui.session;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.lintel.markups.bcf.BcfVersion;
import org.lintel.markups.bcf.Merge;
import org.lintel.model.Markup;
import org.lintel.review.Replies;
import org.lintel.review.Reviews;
import org.lintel.ui.labels.Words;

/** Brings files into the open review, and writes files from it, in the background. */
public final class Transfers {
    private final Session session;
    private final Worker worker;

    Transfers(Session session, Worker worker) {
        this.session = session;
        this.worker = worker;
    }

    public CompletableFuture<Outcome> loadInputs(Path file) {
        String name = String.valueOf(file.getFileName());
        return worker.submit(
                        new Activity(Activity.State.WORKING, "Loading " + name + "…"),
                        progress -> Reviews.readInputs(
                                file, session.outcome().orElseThrow().setup().codeId()),
                        rows -> Activity.IDLE)
                .thenCompose(rows -> done(
                        session.apply("Load " + name, session.setup().loading(file, rows)),
                        "Loaded " + Words.count(rows.size(), "row") + " from " + name + "."));
    }

    /** Merges topics into the markups, as one undoable step, and says what came of it. */
    public CompletableFuture<Outcome> importBcf(List<Path> files) {
        String name = Words.fileNames(files);
        return worker.submit(
                        new Activity(Activity.State.WORKING, "Importing " + name + "…"),
                        progress -> Replies.read(files),
                        replies -> Activity.IDLE)
                .thenCompose(replies -> {
                    Merge merge =
                            replies.mergedWith(session.review().orElseThrow().getMarkups());
                    List<Markup> changed = merge.added() + merge.updated() == 0 ? List.of() : merge.markups();
                    return done(
                            session.edit(Edits.markUp(
                                    "Import " + name, session.review().orElseThrow(), changed)),
                            ("Read " + Words.count(replies.topics().size(), "topic") + " from " + name + ": "
                                            + merge.added() + " new in the review, " + merge.updated() + " updated. "
                                            + String.join(" ", merge.notices()))
                                    .strip());
                });
    }

    /** Completes with the number of topics written. */
    public CompletableFuture<Integer> exportBcf(Path file, BcfVersion version, List<Markup> markups) {
        return worker.submit(
                new Activity(Activity.State.WORKING, "Writing " + file.getFileName() + "…"),
                progress -> session.outcome().orElseThrow().exportBcf(file, version, markups),
                topics -> new Activity(
                        Activity.State.DONE, "Wrote " + Words.count(topics, "topic") + " to " + file + "."));
    }

    /** Completes with the number of rows written. */
    public CompletableFuture<Integer> exportInputs(Path file) {
        return worker.submit(
                new Activity(Activity.State.WORKING, "Writing " + file.getFileName() + "…"),
                progress -> session.outcome().orElseThrow().exportInputs(file),
                rows -> new Activity(Activity.State.DONE, "Wrote " + Words.count(rows, "row") + " to " + file + "."));
    }

    /** The file's extension chooses the format. */
    public CompletableFuture<Path> exportReport(Path file) {
        return worker.submit(
                new Activity(Activity.State.WORKING, "Writing " + file.getFileName() + "…"),
                progress -> session.outcome().orElseThrow().exportReport(file),
                written -> new Activity(Activity.State.DONE, "Wrote " + written + "."));
    }

    private CompletableFuture<Outcome> done(CompletableFuture<Outcome> check, String message) {
        return check.thenApply(checked -> {
            if (!session.activity().isBusy()) {
                session.setActivity(new Activity(Activity.State.DONE, message));
            }
            return checked;
        });
    }
}
