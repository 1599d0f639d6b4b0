package org.lintel.importer;

import java.util.EnumSet;
import org.eclipse.emf.ecore.EClass;
import org.lintel.model.Element;
import org.lintel.model.ModelFactory;
import org.lintel.model.ModelPackage.Literals;

/** What an IFC product becomes. */
enum Role {
    WALL(Literals.WALL),
    SLAB(Literals.SLAB),
    ROOF(Literals.ROOF),
    CURTAIN_WALL(Literals.CURTAIN_WALL),
    PANEL(Literals.PANEL),
    FRAME(Literals.FRAME),
    /** A panel or a frame; its class does not say which. */
    CURTAIN_PART(Literals.PANEL),
    STRUCTURE(Literals.STRUCTURE),
    COVERING(Literals.COVERING),
    SHADE(Literals.SHADE),
    TERRAIN(Literals.TERRAIN),
    SPACE(Literals.SPACE),
    OPENING(Literals.OPENING),
    WINDOW(Literals.WINDOW),
    SKYLIGHT(Literals.SKYLIGHT),
    DOOR(Literals.DOOR),
    LUMINAIRE(Literals.LUMINAIRE),
    AIR_TERMINAL(Literals.AIR_TERMINAL);

    private final EClass modelClass;

    Role(EClass modelClass) {
        this.modelClass = modelClass;
    }

    Element create() {
        return (Element) ModelFactory.eINSTANCE.create(modelClass);
    }

    boolean isConstruction() {
        return Literals.CONSTRUCTION.isSuperTypeOf(modelClass);
    }

    /** Whether rooms are enclosed by it, so that the envelope has a hole without it. */
    boolean encloses() {
        return isConstruction() && !EnumSet.of(FRAME, STRUCTURE, COVERING).contains(this);
    }

    boolean isFilling() {
        return Literals.FILLING.isSuperTypeOf(modelClass);
    }

    boolean isFixture() {
        return Literals.FIXTURE.isSuperTypeOf(modelClass);
    }
}
