package org.lintel.ui.graphics.scene;

import org.lintel.plan.Fill;

/** @param top the elevation above which it is cut away; infinite for none */
record Look(Fill fill, Style style, boolean selected, double top) {
    /** In the order in which a click finds them. */
    enum Style {
        /** A fixture that shows through whatever hides it. */
        BEACON,
        SOLID,
        /** A room or void: clear, and outlined through whatever hides it. */
        VOLUME,
        GHOST
    }
}
