package org.lintel.rules;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;

/** The codes in the extension registry of a running Equinox. */
final class RegistryCodes {
    private RegistryCodes() {}

    static List<EnergyCode> read() {
        List<EnergyCode> codes = new ArrayList<>();
        for (IConfigurationElement element :
                RegistryFactory.getRegistry().getConfigurationElementsFor(Codes.EXTENSION_POINT)) {
            try {
                codes.add((EnergyCode) element.createExecutableExtension("class"));
            } catch (CoreException | ClassCastException broken) {
                throw new IllegalStateException(
                        "The energy code of " + element.getContributor().getName() + " cannot be loaded", broken);
            }
        }
        return codes;
    }
}
