package org.lintel.ui.properties;

import org.eclipse.emf.ecore.EObject;
import org.lintel.ui.labels.Icon;
import org.lintel.ui.labels.Tone;

/**
 * A row of the Properties view.
 *
 * @param icon null for none
 * @param tone null for plain text
 * @param link what a double click selects; null for nothing
 * @param value what can be edited here; null for nothing
 */
record Property(String name, String text, String source, Icon icon, Tone tone, EObject link, EditableValue<?> value) {
    static Property of(String name, String text) {
        return toned(name, text, null);
    }

    static Property toned(String name, String text, Tone tone) {
        return new Property(name, text, "", null, tone, null, null);
    }

    static Property link(String name, String text, Icon icon, EObject target) {
        return new Property(name, text, "", icon, null, target, null);
    }
}
