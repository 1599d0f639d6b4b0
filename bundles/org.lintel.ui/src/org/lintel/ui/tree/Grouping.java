package org.lintel.ui.tree;

import org.lintel.model.values.Choice;

/** The ways in which the tree arranges a building. */
enum Grouping {
    /** By storey, then kind. */
    STOREY,
    /** By kind, then type. */
    TYPE,
    /** The elements of the envelope alone, by orientation, then kind of surface. */
    ENVELOPE;

    String label() {
        return "By " + Choice.word(this);
    }
}
