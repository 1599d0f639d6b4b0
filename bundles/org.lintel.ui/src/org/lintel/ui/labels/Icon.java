package org.lintel.ui.labels;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.lintel.model.Finding;
import org.lintel.model.Problem;
import org.lintel.model.Verdict;
import org.lintel.model.values.Choice;

/** The pictures in {@code icons/}. Verdicts differ in shape as well as in colour. */
public enum Icon {
    FAIL,
    UNDETERMINED,
    PASS,
    NOT_APPLICABLE,
    BLOCKING,
    NOTE,
    BUILDING,
    STOREY,
    SPACE,
    WALL,
    CURTAIN_WALL,
    PANEL,
    SLAB,
    ROOF,
    WINDOW,
    SKYLIGHT,
    DOOR,
    LUMINAIRE,
    AIR_TERMINAL,
    ELEMENT,
    FINDINGS,
    OPEN,
    INPUTS,
    CHOICES,
    TICKED,
    UNTICKED,
    ENTERED,
    WAIVED,
    MARKUP,
    POINTER,
    CLOUD,
    ARROW,
    TEXT,
    PEN,
    UNDO,
    REDO,
    PLUS,
    MINUS,
    REVERT,
    SORT,
    SETTINGS;

    public static Icon of(Verdict verdict) {
        return switch (verdict) {
            case FAIL -> FAIL;
            case UNDETERMINED -> UNDETERMINED;
            case PASS -> PASS;
            case NOT_APPLICABLE -> NOT_APPLICABLE;
        };
    }

    public static Icon of(Finding finding) {
        return finding.getWaiver() == null ? of(finding.getVerdict()) : WAIVED;
    }

    public static Icon of(Problem problem) {
        return problem.getBlocks().isEmpty() ? NOTE : BLOCKING;
    }

    public ImageDescriptor descriptor() {
        return ResourceLocator.imageDescriptorFromBundle(Icon.class, "icons/" + Choice.word(this) + ".svg")
                .orElseThrow();
    }

    /** Shared, and disposed with the display. */
    public Image image() {
        String key = Icon.class.getName() + "." + name();
        if (JFaceResources.getImageRegistry().getDescriptor(key) == null) {
            JFaceResources.getImageRegistry().put(key, descriptor());
        }
        return JFaceResources.getImageRegistry().get(key);
    }
}
