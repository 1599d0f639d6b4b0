package org.lintel.ui.project;

import java.nio.file.Path;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;

/** What the plug-in keeps between runs. Several workbenches can use it at once. */
final class State {
    private State() {}

    static Path resolve(String name) {
        return Platform.getStateLocation(FrameworkUtil.getBundle(State.class))
                .toPath()
                .resolve(name);
    }
}
