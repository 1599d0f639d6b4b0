package org.lintel.ui.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.lintel.model.Assessment;
import org.lintel.model.SystemResult;
import org.lintel.model.Verdict;
import org.lintel.model.values.Input;
import org.lintel.rules.EnergyCode;
import org.lintel.ui.labels.Icon;
import org.lintel.ui.labels.Tone;
import org.lintel.ui.labels.Words;
import org.lintel.ui.session.Outcome;
import org.lintel.ui.viewers.Layouts;

/** The verdict on the building and on each system, with the code, the settings and the scope that it holds under. */
final class VerdictBar {
    private final Composite bar;
    private final Runnable chooseCode;

    VerdictBar(Composite parent, Runnable chooseCode) {
        this.chooseCode = chooseCode;
        bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(10, 8).spacing(0, 6).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    }

    void show(Outcome outcome) {
        Arrays.stream(bar.getChildren()).forEach(Control::dispose);
        headline(outcome);
        Layouts.paragraph(bar)
                .setText(Words.literal(outcome.code()
                        .map(code -> basis(code, outcome))
                        .orElse("The building is measured. Choose a code to check it against.")));
        outcome.code().ifPresent(code -> {
            systems(outcome.assessment());
            Label scope = Layouts.paragraph(bar);
            scope.setText(Words.literal(code.scope()));
            scope.setForeground(Tone.QUIET.text(scope));
        });
        bar.getParent().layout(true, true);
    }

    private void headline(Outcome outcome) {
        Composite row = new Composite(bar, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        Verdict verdict = outcome.assessment().getVerdict();
        Label headline = Layouts.paragraph(row);
        headline.setFont(JFaceResources.getHeaderFont());
        headline.setText(
                outcome.code().isEmpty()
                        ? "Not checked yet"
                        : switch (verdict) {
                            case PASS -> "Complies";
                            case FAIL -> "Does not comply";
                            case UNDETERMINED, NOT_APPLICABLE -> "Undetermined";
                        });
        outcome.code().ifPresent(code -> headline.setForeground(Tone.of(verdict).text(headline)));
        Button button = new Button(row, SWT.PUSH);
        button.setText("Code and Settings…");
        button.setImage(Icon.SETTINGS.image());
        // Later, because the outcome of the dialog replaces this button.
        button.addListener(SWT.Selection, event -> bar.getDisplay().asyncExec(chooseCode));
    }

    private static String basis(EnergyCode code, Outcome outcome) {
        List<String> parts = new ArrayList<>(List.of(code.title()));
        for (Input<?> setting : outcome.setup().settingsUnder(code)) {
            outcome.setup()
                    .entry(setting)
                    .ifPresent(
                            entry -> parts.add((setting.label() + ": " + entry.value() + " " + entry.unit()).strip()));
            if (outcome.marks().isNeeded(setting, outcome.building())) {
                parts.add(setting.label() + ": not set");
            }
        }
        int inputs = outcome.setup().inputs().size();
        if (inputs > 0) {
            parts.add(Words.count(inputs, "input"));
        }
        return String.join(" · ", parts);
    }

    private void systems(Assessment assessment) {
        Composite cards = new Composite(bar, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .equalWidth(true)
                .spacing(8, 8)
                .applyTo(cards);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(cards);
        assessment.getSystems().forEach(result -> card(cards, result));
        for (SystemResult result : assessment.getSystems()) {
            if (result.getNote() != null) {
                Layouts.paragraph(bar)
                        .setText(Words.literal(Words.title(result.getSystem()) + ": " + result.getNote()));
            }
        }
    }

    private void card(Composite parent, SystemResult result) {
        Tone tone = Tone.of(result.getVerdict());
        Composite card = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(8, 6)
                .spacing(6, 2)
                .applyTo(card);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(card);
        new Label(card, SWT.NONE).setImage(Icon.of(result.getVerdict()).image());
        Label system = Layouts.paragraph(card);
        system.setText(Words.title(result.getSystem()));
        system.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        Label verdict = Layouts.paragraph(card);
        GridDataFactory.createFrom((GridData) verdict.getLayoutData())
                .span(2, 1)
                .applyTo(verdict);
        verdict.setText(Words.verdict(result.getVerdict())
                + (result.getPath() == null ? "" : "\n" + result.getPath() + " path"));
        verdict.setForeground(tone.text(bar));
        card.setBackground(tone.tint(bar));
        Arrays.stream(card.getChildren()).forEach(child -> child.setBackground(tone.tint(bar)));
    }
}
