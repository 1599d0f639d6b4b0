package org.lintel.ui.session;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;
import org.lintel.importer.Progress;
import org.lintel.model.values.InputException;

/**
 * Runs tasks in jobs, one after another, and delivers each result on the UI thread before the next starts. So no result
 * can overtake a newer one, and no change is lost to one made just after it.
 */
final class Worker {
    /** Runs off the UI thread. */
    interface Work<T> {
        T run(Progress progress) throws InputException;
    }

    private final Display display;
    private final Consumer<Activity> report;
    private final Deque<Task<?>> tasks = new ArrayDeque<>();

    Worker(Display display, Consumer<Activity> report) {
        this.display = display;
        this.report = report;
    }

    /** @param delivery takes the result on the UI thread, and gives what to tell the user, if anything */
    <T> CompletableFuture<T> submit(Activity activity, Work<T> work, Function<T, Activity> delivery) {
        Task<T> task = new Task<>(activity, work, delivery);
        tasks.add(task);
        if (tasks.size() == 1) {
            task.start();
        }
        return task.future;
    }

    /** Takes effect at once: whatever a job still produces is dropped. */
    void cancelAll() {
        List<Task<?>> cancelled = List.copyOf(tasks);
        tasks.clear();
        for (Task<?> task : cancelled) {
            task.cancel();
            task.future.cancel(false);
        }
    }

    private final class Task<T> extends Job {
        private final CompletableFuture<T> future = new CompletableFuture<>();
        private final Activity activity;
        private final Work<T> work;
        private final Function<T, Activity> delivery;

        Task(Activity activity, Work<T> work, Function<T, Activity> delivery) {
            super(activity.message());
            this.activity = activity;
            this.work = work;
            this.delivery = delivery;
        }

        void start() {
            report.accept(activity);
            schedule();
        }

        @Override
        public boolean belongsTo(Object family) {
            return family == Session.JOBS;
        }

        @Override
        protected IStatus run(IProgressMonitor monitor) {
            try {
                T result = work.run(new Relay(monitor));
                finish(() -> delivery.apply(result), () -> future.complete(result));
            } catch (InputException refusal) {
                fail(refusal);
            } catch (CancellationException cancelled) {
                finish(() -> Activity.CANCELLED, () -> future.cancel(false));
                return Status.CANCEL_STATUS;
            } catch (RuntimeException | VirtualMachineError | LinkageError fault) {
                ILog.of(Worker.class).error(getName(), fault);
                fail(new InputException("Lintel itself failed (" + fault + ")", fault));
            }
            return Status.OK_STATUS;
        }

        private void fail(InputException failure) {
            finish(
                    () -> new Activity(Activity.State.FAILED, failure.getMessage()),
                    () -> future.completeExceptionally(failure));
        }

        private void finish(Supplier<Activity> deliver, Runnable complete) {
            whileCurrent(() -> {
                tasks.remove();
                Task<?> next = tasks.peek();
                report.accept(deliver.get());
                if (next != null) {
                    next.start();
                }
                complete.run();
            });
        }

        private void whileCurrent(Runnable action) {
            try {
                display.asyncExec(() -> {
                    if (tasks.peek() == this) {
                        action.run();
                    }
                });
            } catch (SWTException closed) {
                // The workbench has ended, so nobody is waiting.
                cancel();
            }
        }

        /** Passes the steps on to the views. */
        private final class Relay implements Progress {
            private final IProgressMonitor monitor;

            Relay(IProgressMonitor monitor) {
                this.monitor = monitor;
            }

            @Override
            public void step(String text, double fraction) {
                monitor.subTask(text);
                whileCurrent(() -> report.accept(new Activity(activity.state(), text, fraction)));
            }

            @Override
            public boolean isCancelled() {
                return monitor.isCanceled();
            }
        }
    }
}
