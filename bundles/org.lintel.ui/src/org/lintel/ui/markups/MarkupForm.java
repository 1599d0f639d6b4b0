package org.lintel.ui.markups;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DateTime;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.lintel.markups.Author;
import org.lintel.markups.Markups;
import org.lintel.model.Markup;
import org.lintel.model.ModelPackage.Literals;
import org.lintel.ui.labels.Tone;
import org.lintel.ui.labels.Words;
import org.lintel.ui.viewers.Layouts;

/** A markup's words, standing and comments in its editor. */
final class MarkupForm {
    private final Composite form;
    private final Text title;
    private final Text description;
    private final Combo status;
    private final Combo priority;
    private final Combo assignee;
    private final Button hasDue;
    private final DateTime due;
    private final Text comment;

    /** @param others from which the lists take the values that are already in use */
    MarkupForm(Composite parent, Markup markup, List<Markup> others) {
        form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(form);
        GridDataFactory.fillDefaults()
                .hint(new PixelConverter(parent).convertWidthInCharsToPixels(56), SWT.DEFAULT)
                .applyTo(form);
        label("&Title:");
        title = new Text(form, SWT.BORDER);
        title.setText(markup.getTitle());
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(title);
        description = area("Te&xt:", Objects.toString(markup.getDescription(), ""), 6, SWT.NONE);
        description.setSelection(description.getCharCount());
        status = list(
                "&Status:",
                markup.getStatus(),
                Markups.STATUSES,
                others.stream().map(Markup::getStatus));
        priority = list(
                "&Priority:",
                markup.getPriority(),
                Markups.PRIORITIES,
                others.stream().map(Markup::getPriority));
        assignee = list(
                "&Assignee:", markup.getAssignee(), List.of(), others.stream().map(Markup::getAssignee));
        hasDue = new Button(form, SWT.CHECK);
        hasDue.setText("D&ue:");
        due = new DateTime(form, SWT.DATE | SWT.DROP_DOWN | SWT.BORDER);
        LocalDate day =
                Objects.requireNonNullElse(markup.getDue(), LocalDate.now().plusWeeks(2));
        due.setDate(day.getYear(), day.getMonthValue() - 1, day.getDayOfMonth());
        hasDue.setSelection(markup.getDue() != null);
        due.setEnabled(hasDue.getSelection());
        hasDue.addListener(SWT.Selection, event -> due.setEnabled(hasDue.getSelection()));
        if (!markup.getComments().isEmpty()) {
            area("Comments:", MarkupWords.comments(markup), 4, SWT.READ_ONLY);
        }
        comment = area("Add a co&mment:", "", 2, SWT.NONE);
        Label origin = Layouts.paragraph(form);
        ((GridData) origin.getLayoutData()).horizontalSpan = 2;
        origin.setText(Words.literal(MarkupWords.origin(markup)));
        origin.setForeground(Tone.QUIET.text(origin));
        (markup.getTitle().isEmpty() ? title : description).setFocus();
    }

    Text title() {
        return title;
    }

    void writeTo(Markup markup, Author author) {
        author.set(markup, Literals.MARKUP__TITLE, title.getText().strip());
        author.set(markup, Literals.MARKUP__DESCRIPTION, lines(description));
        author.set(
                markup,
                Literals.MARKUP__STATUS,
                status.getText().isBlank() ? Markups.OPEN : status.getText().strip());
        author.set(markup, Literals.MARKUP__PRIORITY, priority.getText().strip());
        author.set(markup, Literals.MARKUP__ASSIGNEE, assignee.getText().strip());
        author.set(
                markup,
                Literals.MARKUP__DUE,
                hasDue.getSelection() ? LocalDate.of(due.getYear(), due.getMonth() + 1, due.getDay()) : null);
        if (!lines(comment).isEmpty()) {
            markup.getComments().add(author.comment(lines(comment)));
        }
    }

    private static String lines(Text text) {
        return text.getText().replace("\r\n", "\n").strip();
    }

    private Label label(String text) {
        Label label = new Label(form, SWT.NONE);
        label.setText(text);
        return label;
    }

    private Text area(String name, String content, int lines, int style) {
        GridDataFactory.fillDefaults().span(2, 1).applyTo(label(name));
        Text text = new Text(form, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | style);
        text.setText(content);
        text.addListener(SWT.Traverse, event -> event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(100, lines * text.getLineHeight())
                .applyTo(text);
        return text;
    }

    private Combo list(String name, String value, List<String> usual, Stream<String> inUse) {
        label(name);
        Combo list = new Combo(form, SWT.DROP_DOWN);
        list.setItems(Stream.concat(usual.stream(), inUse)
                .filter(Objects::nonNull)
                .distinct()
                .toArray(String[]::new));
        list.setText(Objects.toString(value, ""));
        GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(list);
        return list;
    }
}
