package org.lintel.ui.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.lintel.design.Answers;
import org.lintel.model.values.Entry;
import org.lintel.model.values.Input;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Settings;
import org.lintel.rules.Codes;
import org.lintel.rules.EnergyCode;
import org.lintel.ui.labels.Tone;
import org.lintel.ui.labels.Words;
import org.lintel.ui.session.Outcome;
import org.lintel.ui.session.Session;
import org.lintel.ui.session.Setup;
import org.lintel.ui.viewers.Layouts;

/** Asks for the code and its settings. Those that most reviews leave alone are folded away. */
public final class SettingsDialog extends Dialog {
    private static final int WIDTH_IN_CHARACTERS = 96;
    private static final int FOLDED_LINES = 16;
    private static final Set<String> BASIC = Stream.of(
                    Settings.CLIMATE_ZONE,
                    Settings.LOCATION,
                    Settings.ALTITUDE,
                    Settings.BUILDING_USE,
                    Settings.TRUE_NORTH,
                    Settings.GRADE)
            .map(Input::key)
            .collect(Collectors.toUnmodifiableSet());

    private final Outcome outcome;
    private final List<EnergyCode> codes = new ArrayList<>(Codes.all());
    /** Entries that the code shown cannot use, and another can. */
    private final List<Entry> aside = new ArrayList<>();

    private final List<SettingField<?>> fields = new ArrayList<>();
    private Setup setup;
    private Combo list;
    private ScrolledComposite scroller;
    private Composite area;
    private Composite basic;
    private Composite more;
    private Label refusal;
    private Button keepInputs;
    private EnergyCode code;

    public SettingsDialog(Shell parent, Outcome outcome) {
        super(parent);
        this.outcome = outcome;
        setup = outcome.setup();
        Session.get().review().ifPresent(review -> aside.addAll(review.getUnusedEntries()));
        setup.code().filter(own -> !codes.contains(own)).ifPresent(codes::add);
    }

    /** What was chosen, once the dialog is closed with OK. */
    public Setup setup() {
        return setup;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Code and Settings");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        area = (Composite) super.createDialogArea(parent);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(convertWidthInCharsToPixels(WIDTH_IN_CHARACTERS), SWT.DEFAULT)
                .applyTo(area);
        new Label(area, SWT.NONE).setText("Energy &code:");
        createCodeChooser();
        basic = page(area);
        Link fold = new Link(area, SWT.NONE);
        fold.setText("<a>More settings</a>");
        fold.setLinkForeground(Tone.NOTE.text(fold));
        scroller = new ScrolledComposite(area, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(scroller);
        more = page(scroller);
        scroller.setContent(more);
        Layouts.show(scroller, false);
        fold.addListener(SWT.Selection, event -> {
            Layouts.show(scroller, !scroller.getVisible());
            fold.setText(scroller.getVisible() ? "<a>Fewer settings</a>" : "<a>More settings</a>");
            getShell().setSize(getShell().getSize().x, getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true).y);
        });
        createInputsBox();
        refusal = Layouts.paragraph(area);
        refusal.setForeground(Tone.FAIL.text(refusal));
        code = codes.get(list.getSelectionIndex());
        setup = setup.under(code, aside);
        showSettings();
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Check", true);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
        validate();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void okPressed() {
        setup = entered();
        super.okPressed();
    }

    private void createCodeChooser() {
        Composite row = page(area);
        list = new Combo(row, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(list);
        codes.forEach(known -> list.add(known.title()));
        list.select(setup.code().map(codes::indexOf).orElse(0));
        list.addListener(SWT.Selection, event -> choose(codes.get(list.getSelectionIndex())));
        Button pack = new Button(row, SWT.PUSH);
        pack.setText("Rule &Pack…");
        pack.addListener(SWT.Selection, event -> loadPack());
    }

    private void loadPack() {
        FileDialog chooser = new FileDialog(getShell(), SWT.OPEN);
        chooser.setText("Load a Rule Pack");
        chooser.setFilterExtensions(new String[] {"*.yaml;*.yml;*.json"});
        String file = chooser.open();
        try {
            if (file != null) {
                EnergyCode pack = Codes.load(file);
                codes.removeIf(known -> known.reference().equals(pack.reference()));
                codes.add(pack);
                list.setItems(codes.stream().map(EnergyCode::title).toArray(String[]::new));
                list.select(codes.size() - 1);
                choose(pack);
            }
        } catch (InputException mistake) {
            MessageDialog.openError(getShell(), "The Rule Pack Cannot Be Used", Words.literal(mistake.getMessage()));
        }
    }

    private void choose(EnergyCode chosen) {
        Setup before = entered();
        setup = before.under(chosen, aside);
        aside.addAll(before.entries());
        aside.removeIf(entry -> Answers.accepts(entry, chosen.catalogue()));
        code = chosen;
        showSettings();
        validate();
    }

    private void createInputsBox() {
        keepInputs = new Button(area, SWT.CHECK);
        keepInputs.setText("&Keep the " + Words.count(setup.inputs().size(), "input") + " entered so far");
        keepInputs.setSelection(true);
        keepInputs.addListener(SWT.Selection, event -> validate());
        GridDataFactory.swtDefaults().applyTo(keepInputs);
        Layouts.show(keepInputs, !setup.inputs().isEmpty());
    }

    private void showSettings() {
        fields.clear();
        Stream.of(basic, more).flatMap(page -> Stream.of(page.getChildren())).forEach(Control::dispose);
        for (Input<?> setting : setup.settingsUnder(code)) {
            fields.add(new SettingField<>(
                    BASIC.contains(setting.key())
                                    || outcome.marks().isNeeded(setting, outcome.building())
                                    || setup.entry(setting).isPresent()
                            ? basic
                            : more,
                    setting,
                    setup.entry(setting),
                    outcome.building(),
                    Session.get().chosenUnits().orElse(code.units()),
                    this::validate));
        }
        scroller.setMinHeight(more.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        ((GridData) scroller.getLayoutData()).heightHint =
                Math.min(scroller.getMinHeight(), convertHeightInCharsToPixels(FOLDED_LINES));
        area.layout(true, true);
    }

    private Composite page(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(0, 4)
                .spacing(12, 6)
                .applyTo(page);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(page);
        return page;
    }

    private Setup entered() {
        List<Entry> entries = new ArrayList<>(keepInputs.getSelection() ? setup.inputs() : List.of());
        fields.forEach(field -> field.entry().ifPresent(entries::add));
        return new Setup(Optional.of(code), entries);
    }

    private void validate() {
        List<String> refused = new ArrayList<>();
        for (SettingField<?> field : fields) {
            if (!field.validate()) {
                refused.add(field.setting().label());
            }
        }
        // The field at fault may be folded away.
        Optional<String> problem = refused.isEmpty()
                ? unusableInput()
                : Optional.of("Cannot check until this is corrected: " + String.join(", ", refused));
        refusal.setText(Words.literal(problem.orElse("")));
        getButton(IDialogConstants.OK_ID).setEnabled(problem.isEmpty());
        refusal.requestLayout();
        Point size = getShell().getSize();
        int needed = getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true).y;
        if (getShell().isVisible() && needed > size.y) {
            getShell().setSize(size.x, needed);
        }
    }

    private Optional<String> unusableInput() {
        try {
            Answers.read(entered().entries(), code.catalogue());
            return Optional.empty();
        } catch (InputException unusable) {
            return Optional.of(unusable.getMessage());
        }
    }
}
