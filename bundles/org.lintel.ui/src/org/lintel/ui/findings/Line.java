package org.lintel.ui.findings;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.lintel.ui.labels.Icon;
import org.lintel.ui.labels.Tone;

/**
 * What a row of the findings tree shows.
 *
 * @param items the findings or problems that it stands for
 */
record Line(
        String label,
        Icon icon,
        Optional<Tone> tone,
        String actual,
        String limit,
        List<? extends EObject> items,
        boolean markedUp) {
    Line(String label, Icon icon, Optional<Tone> tone, String actual, String limit, List<? extends EObject> items) {
        this(label, icon, tone, actual, limit, items, false);
    }
}
