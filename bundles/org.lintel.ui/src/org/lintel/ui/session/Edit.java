package org.lintel.ui.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;

/** One undoable step: new contents for some features of a review. */
public final class Edit {
    private record Change(EObject owner, EStructuralFeature feature, Object value) {}

    private final String label;
    private final List<Change> changes = new ArrayList<>();

    /** @param label follows "Undo" in the Edit menu */
    public Edit(String label) {
        this.label = label;
    }

    /** @param value for a many-valued feature, the whole new list */
    public Edit set(EObject owner, EStructuralFeature feature, Object value) {
        if (!Objects.equals(owner.eGet(feature), value)) {
            changes.add(new Change(owner, feature, value));
        }
        return this;
    }

    /** Empty when it would change nothing, so that Undo never offers a step without effect. */
    Optional<Command> command(EditingDomain domain) {
        CompoundCommand command = new CompoundCommand(label);
        changes.forEach(
                change -> command.append(new SetCommand(domain, change.owner(), change.feature(), change.value())));
        return changes.isEmpty() ? Optional.empty() : Optional.of(command);
    }
}
