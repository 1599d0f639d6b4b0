package org.lintel.ui.project;

import java.io.IOException;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Shell;
import org.lintel.model.values.InputException;
import org.lintel.project.ProjectFile;
import org.lintel.ui.labels.Words;

/** Offers the work that a workbench left unsaved when it died. */
public final class Recovery {
    private static final int RECOVER = 0;
    private static final int DISCARD = 1;

    private Recovery() {}

    /** Asks about each draft until one is recovered. Those that are not discarded are offered again at the next start. */
    public static void offer(Shell shell) {
        List<Draft> orphans;
        try {
            orphans = Draft.claimOrphans();
        } catch (IOException failure) {
            ILog.of(Recovery.class).warn("Unsaved work cannot be looked for", failure);
            return;
        }
        boolean recovered = false;
        for (Draft draft : orphans) {
            if (recovered) {
                draft.release();
            } else {
                recovered = offer(shell, draft);
            }
        }
    }

    private static boolean offer(Shell shell, Draft draft) {
        String time = DateTimeFormatter.ofPattern("yyyy-MM-dd 'at' HH:mm", Locale.ROOT)
                .format(draft.written().atZone(ZoneId.systemDefault()));
        int answer = Prompts.ask(
                shell,
                "Recover Unsaved Work",
                "Lintel ended with unsaved work on " + name(draft) + ", last changed on " + time + ".",
                "&Recover",
                "&Discard",
                "&Later");
        if (answer == DISCARD) {
            draft.discard();
            return false;
        }
        if (answer != RECOVER || !CurrentProject.get().mayLeave(shell)) {
            draft.release();
            return false;
        }
        new Opener(shell)
                .project(Opener.plain(draft.file()), draft.home(), true)
                .whenComplete((outcome, failure) -> {
                    if (failure == null && CurrentProject.get().keepDraft()) {
                        draft.discard();
                    } else {
                        draft.release();
                    }
                });
        return true;
    }

    private static String name(Draft draft) {
        Optional<Home> home = draft.home();
        try {
            return home.isPresent()
                    ? home.get().file().toString()
                    : Words.fileNames(ProjectFile.read(draft.file()).paths());
        } catch (InputException unreadable) {
            return "a review";
        }
    }
}
