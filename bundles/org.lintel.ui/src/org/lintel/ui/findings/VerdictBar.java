package org.lintel.ui.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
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
import org.lintel.units.Numbers;

/** The verdict on the building and on each system, with the code, the settings and the scope that it holds under. */
final class VerdictBar {
    private final Composite bar;
    private final Runnable chooseCode;
    private boolean scopeShown;

    VerdictBar(Composite parent, Runnable chooseCode) {
        this.chooseCode = chooseCode;
        bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(8, 5).spacing(0, 4).applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    }

    void show(Outcome outcome) {
        Arrays.stream(bar.getChildren()).forEach(Control::dispose);
        Composite row = new Composite(bar, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(12, 0).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        headline(row, outcome);
        Layouts.paragraph(bar)
                .setText(Words.literal(outcome.code()
                        .map(code -> basis(code, outcome))
                        .orElse("The building is measured. Choose a code to check it against.")));
        outcome.code()
                .ifPresentOrElse(
                        code -> {
                            systems(outcome.assessment());
                            scope(row, code);
                        },
                        () -> {
                            Button button = new Button(row, SWT.PUSH);
                            button.setText("Code and Settings…");
                            button.setImage(Icon.SETTINGS.image());
                            // Later, because the outcome of the dialog replaces this button.
                            button.addListener(
                                    SWT.Selection, event -> bar.getDisplay().asyncExec(chooseCode));
                        });
        bar.getParent().layout(true, true);
    }

    private static void headline(Composite row, Outcome outcome) {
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
    }

    private void scope(Composite row, EnergyCode code) {
        Label scope = Layouts.paragraph(bar);
        scope.setText(Words.literal(code.scope()));
        scope.setForeground(Tone.QUIET.text(scope));
        Layouts.show(scope, scopeShown);
        Link link = new Link(row, SWT.NONE);
        link.setText("<a>What is checked?</a>");
        link.setLinkForeground(Tone.NOTE.text(link));
        link.addListener(SWT.Selection, event -> {
            scopeShown = !scopeShown;
            Layouts.show(scope, scopeShown);
        });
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
        return String.join(" · ", parts);
    }

    private void systems(Assessment assessment) {
        Composite cards = new Composite(bar, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .equalWidth(true)
                .spacing(6, 6)
                .applyTo(cards);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(cards);
        assessment.getSystems().forEach(result -> card(cards, result, assessment));
    }

    private void card(Composite parent, SystemResult result, Assessment assessment) {
        Tone tone = Tone.of(result.getVerdict());
        Composite card = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(6, 4)
                .spacing(6, 0)
                .applyTo(card);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(card);
        Label icon = new Label(card, SWT.NONE);
        icon.setImage(Icon.of(result.getVerdict()).image());
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, SWT.BEGINNING)
                .span(1, 2)
                .applyTo(icon);
        Label system = Layouts.paragraph(card);
        system.setText(Words.title(result.getSystem()) + ": " + Words.verdict(result.getVerdict()));
        system.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        system.setForeground(tone.text(bar));
        Layouts.paragraph(card).setText(Words.literal(particulars(result, assessment)));
        String tip = result.getTightest() == null
                ? null
                : Words.literal("The margin is that of " + result.getTightest().getTitle() + ", "
                        + Words.subject(result.getTightest()) + ", as a share of its limit.");
        for (Control control : Stream.concat(Stream.of(card), Arrays.stream(card.getChildren()))
                .toList()) {
            control.setBackground(tone.tint(bar));
            control.setToolTipText(tip);
        }
        if (result.getNote() != null) {
            Layouts.paragraph(bar).setText(Words.literal(Words.title(result.getSystem()) + ": " + result.getNote()));
        }
    }

    private static String particulars(SystemResult result, Assessment assessment) {
        List<String> parts = new ArrayList<>();
        if (result.getPath() != null) {
            parts.add(result.getPath() + " path");
        }
        if (result.getMargin() != null) {
            double percent = 100 * result.getMargin().base();
            parts.add("margin " + (percent < 0 ? "−" : "+") + Numbers.format(Math.abs(percent), 2) + "%");
        }
        long waived = assessment.getFindings().stream()
                .filter(finding -> finding.getSystem() == result.getSystem()
                        && finding.isGoverning()
                        && finding.getWaiver() != null)
                .count();
        if (waived > 0) {
            parts.add(waived + " waived");
        }
        return String.join("\n", parts);
    }
}
