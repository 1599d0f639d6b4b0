package org.lintel.reports.formats;

import org.lintel.plan.Drawing;

/** What differs between a page on a screen and one on paper. */
interface Medium {

    boolean isPaged();

    /** The markup of a drawing's lines and areas; its text is set over them. */
    String graphic(Drawing drawing);
}
