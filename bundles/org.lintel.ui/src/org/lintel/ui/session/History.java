package org.lintel.ui.session;

import java.util.Optional;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.lintel.model.Review;

/** A review and the EMF command stack through which it is edited. */
final class History {
    private final Review review;
    private final BasicCommandStack stack = new BasicCommandStack();
    private final EditingDomain domain =
            new AdapterFactoryEditingDomain(new ReflectiveItemProviderAdapterFactory(), stack);
    private boolean neverSaved;

    History(Review review) {
        this.review = review;
    }

    Review review() {
        return review;
    }

    /** @return whether anything changed */
    boolean execute(Edit edit) {
        Optional<Command> command = edit.command(domain);
        if (command.isPresent() && !command.get().canExecute()) {
            throw new IllegalArgumentException(
                    "The review cannot take this edit: " + command.get().getLabel());
        }
        command.ifPresent(stack::execute);
        return command.isPresent();
    }

    Optional<String> undoLabel() {
        return Optional.ofNullable(stack.getUndoCommand()).map(Command::getLabel);
    }

    Optional<String> redoLabel() {
        return Optional.ofNullable(stack.getRedoCommand()).map(Command::getLabel);
    }

    void undo() {
        stack.undo();
    }

    void redo() {
        stack.redo();
    }

    boolean isDirty() {
        return neverSaved || stack.isSaveNeeded();
    }

    void markSaved() {
        neverSaved = false;
        stack.saveIsDone();
    }

    void markUnsaved() {
        neverSaved = true;
    }
}
