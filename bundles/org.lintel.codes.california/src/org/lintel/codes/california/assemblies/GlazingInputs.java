package org.lintel.codes.california.assemblies;

import java.util.List;
import java.util.Set;
import org.lintel.design.Design;
import org.lintel.model.CurtainWall;
import org.lintel.model.Element;
import org.lintel.model.Filling;
import org.lintel.model.Surface;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Value;
import org.lintel.units.Ratio;
import org.lintel.units.Thickness;

/** How a reviewer describes fenestration, in both editions. */
public final class GlazingInputs {
    public enum Frame {
        METAL,
        THERMAL_BREAK,
        NON_METAL,
        /** Non-metal with metal cladding. */
        METAL_CLAD
    }

    public enum Fabrication {
        MANUFACTURED,
        SITE_BUILT,
        FIELD_FABRICATED
    }

    enum Panes {
        SINGLE,
        DOUBLE
    }

    enum Dividers {
        NONE,
        BETWEEN_PANES,
        TRUE_DIVIDED
    }

    private static final Set<Scope> GLAZED = Inputs.SHGC.scopes();

    /** Entering it says that the product has no rating, and takes the default values. */
    public static final Input<Frame> UNRATED_FRAME = new Input<>(
            "unrated-frame", "Frame of a product that takes default values", Choice.of(Frame.class), GLAZED);

    public static final Input<Fabrication> FABRICATION =
            new Input<>("fabrication", "How it is made", Choice.of(Fabrication.class), GLAZED);
    /** For the equation of Appendix NI, under the 2005 edition. */
    public static final Input<Ratio> GLASS_SHGC = new Input<>(
            "center-of-glass-shgc", "SHGC of the glass alone", Amount.between(0, 1, Ratio.FRACTION), GLAZED);

    static final Input<Panes> PANES = new Input<>("panes", "Panes", Choice.of(Panes.class), GLAZED);
    static final Input<Boolean> TINTED = new Input<>("tinted", "Tinted glass", Choice.YES_OR_NO, GLAZED);
    static final Input<Boolean> LOW_E = new Input<>("low-e", "Certified low-E glazing", Choice.YES_OR_NO, GLAZED);
    static final Input<Thickness> SPACER =
            new Input<>("spacer-width", "Gap between the panes", Amount.between(0.04, 12, Thickness.INCHES), GLAZED);
    static final Input<Dividers> DIVIDERS = new Input<>("dividers", "Dividers", Choice.of(Dividers.class), GLAZED);
    static final Input<Boolean> GARDEN_WINDOW =
            Input.of("garden-window", "Greenhouse or garden window", Choice.YES_OR_NO, Scope.WINDOW);

    static final List<Input<?>> OF_U =
            List.of(UNRATED_FRAME, FABRICATION, PANES, LOW_E, SPACER, DIVIDERS, GARDEN_WINDOW);

    private GlazingInputs() {}

    public static Value.Known<Fabrication> fabrication(Design design, Surface product) {
        return design.value(product, FABRICATION).known().orElseGet(() -> {
            Element element = product.getBoundary().getElement();
            return element instanceof Filling && !(element.getParent() instanceof CurtainWall)
                    ? Value.assumed(
                            Fabrication.MANUFACTURED,
                            "Windows, doors and skylights are manufactured unless their fabrication is entered.")
                    : Value.assumed(
                            Fabrication.SITE_BUILT,
                            "Curtain walls are site-built unless their fabrication is entered.");
        });
    }
}
