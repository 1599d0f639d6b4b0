package org.lintel.ui.findings;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.lintel.ui.labels.Icon;
import org.lintel.ui.labels.Tone;
import org.lintel.ui.labels.Words;
import org.lintel.ui.session.Activity;
import org.lintel.ui.session.Session;
import org.lintel.ui.viewers.Layouts;

/** A strip that shows work in progress, or the message that the work ended with. It blocks nothing. */
final class ActivityBar {
    /** A check that is done sooner is not announced, or the view would jump at every edit. */
    private static final int QUIET_MILLIS = 700;

    private final Composite bar;
    private final Label icon;
    private final Label message;
    private final ProgressBar progress;
    private final Button button;
    private Activity current;

    ActivityBar(Composite parent, Session session) {
        bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(4)
                .margins(10, 6)
                .spacing(8, 0)
                .applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        icon = new Label(bar, SWT.NONE);
        GridDataFactory.swtDefaults().applyTo(icon);
        message = Layouts.paragraph(bar);
        progress = new ProgressBar(bar, SWT.SMOOTH);
        GridDataFactory.swtDefaults().hint(140, SWT.DEFAULT).applyTo(progress);
        button = new Button(bar, SWT.PUSH);
        GridDataFactory.swtDefaults().applyTo(button);
        button.addListener(SWT.Selection, event -> {
            if (session.activity().isBusy()) {
                session.cancel();
            } else {
                session.dismiss();
            }
        });
    }

    void show(Activity activity) {
        current = activity;
        if (activity.state() == Activity.State.WORKING && !bar.getVisible()) {
            bar.getDisplay().timerExec(QUIET_MILLIS, () -> {
                if (current == activity && !bar.isDisposed()) {
                    display(activity);
                }
            });
        } else {
            display(activity);
        }
    }

    private void display(Activity activity) {
        boolean failed = activity.state() == Activity.State.FAILED;
        Tone tone = failed ? Tone.FAIL : Tone.NOTE;
        for (Control control : new Control[] {bar, icon, message}) {
            control.setBackground(tone.tint(bar.getParent()));
        }
        icon.setImage((failed ? Icon.FAIL : Icon.NOTE).image());
        message.setText(Words.literal(activity.message()));
        button.setText(activity.isBusy() ? "Cancel" : "Dismiss");
        Layouts.show(icon, !activity.isBusy());
        progress.setSelection((int) (activity.progress() * progress.getMaximum()));
        Layouts.show(progress, activity.state() == Activity.State.OPENING);
        Layouts.show(button, activity.state() != Activity.State.WORKING);
        Layouts.show(bar, activity.state() != Activity.State.IDLE);
    }
}
