package org.lintel.ui.commands;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.lintel.model.values.Choice;
import org.lintel.ui.session.Session;
import org.lintel.units.UnitSystem;

/** Chooses the units of the whole workbench. */
public final class UnitsHandler extends AbstractHandler implements IElementUpdater {
    private static final String PARAMETER = "org.lintel.ui.units.system";

    @Override
    public Object execute(ExecutionEvent event) {
        Session.get().chooseUnits(named(event.getParameter(PARAMETER)));
        PlatformUI.getWorkbench()
                .getService(ICommandService.class)
                .refreshElements(event.getCommand().getId(), null);
        return null;
    }

    @Override
    @SuppressWarnings("rawtypes") // As the interface declares it.
    public void updateElement(UIElement element, Map parameters) {
        element.setChecked(named(parameters.get(PARAMETER)).equals(Session.get().chosenUnits()));
    }

    /** Empty for those of the code. */
    private static Optional<UnitSystem> named(Object word) {
        return Stream.of(UnitSystem.values())
                .filter(units -> Choice.word(units).equals(word))
                .findFirst();
    }
}
