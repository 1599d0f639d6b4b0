package org.lintel.ui.setup;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A list of the permitted words. */
final class ChoiceEditor implements Editor {
    private final Combo list;

    ChoiceEditor(Composite parent, List<String> choices, Optional<String> chosen, Runnable changed) {
        list = new Combo(parent, SWT.READ_ONLY);
        list.add("(not set)");
        choices.forEach(list::add);
        list.select(chosen.map(choices::indexOf).orElse(-1) + 1);
        list.addListener(SWT.Modify, event -> changed.run());
    }

    @Override
    public String value() {
        return list.getSelectionIndex() > 0 ? list.getText() : "";
    }

    @Override
    public Control control() {
        return list;
    }
}
