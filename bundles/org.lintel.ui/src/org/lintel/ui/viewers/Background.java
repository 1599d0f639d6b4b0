package org.lintel.ui.viewers;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/** Does one kind of work off the UI thread, a piece at a time. Only the latest request is answered. */
public final class Background {
    private final Widget owner;
    private final Job job;
    private volatile Runnable latest;

    public Background(String name, Widget owner) {
        this.owner = owner;
        job = Job.createSystem(name, monitor -> {
            Optional.ofNullable(latest).ifPresent(Runnable::run);
        });
        owner.addListener(SWT.Dispose, event -> cancel());
    }

    /** @param then runs on the UI thread, unless there has been another request or the owner is gone */
    public <T> void run(Supplier<T> work, Consumer<T> then) {
        Display display = owner.getDisplay();
        latest = new Runnable() {
            @Override
            public void run() {
                T result = work.get();
                if (!display.isDisposed()) {
                    display.asyncExec(() -> {
                        if (latest == this) {
                            latest = null;
                            then.accept(result);
                        }
                    });
                }
            }
        };
        job.schedule();
    }

    public void cancel() {
        latest = null;
    }
}
