package org.lintel.ui.setup;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.lintel.model.BuildingSystem;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Permit;
import org.lintel.ui.labels.Words;

/** A check box for each system that a permit can cover. */
final class SystemsEditor implements Editor {
    private final Composite group;
    private final Map<BuildingSystem, Button> boxes = new EnumMap<>(BuildingSystem.class);

    SystemsEditor(Composite parent, Permit permit, Runnable changed) {
        group = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(group);
        for (BuildingSystem system : BuildingSystem.values()) {
            Button box = new Button(group, SWT.CHECK);
            box.setText(Words.title(system));
            box.setSelection(permit.systems().contains(system));
            box.addListener(SWT.Selection, event -> changed.run());
            boxes.put(system, box);
        }
    }

    @Override
    public String value() {
        return boxes.keySet().stream()
                .filter(system -> boxes.get(system).getSelection())
                .map(Choice::word)
                .collect(Collectors.joining(","));
    }

    @Override
    public Optional<String> objection() {
        return value().isEmpty() ? Optional.of("Choose at least one system") : Optional.empty();
    }

    @Override
    public Control control() {
        return group;
    }
}
