package org.lintel.codes.ashrae;

import java.util.List;
import org.lintel.design.Design;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Framing;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Value;
import org.lintel.rules.kit.OneOf;

/** The classes of construction that a surface may have, named as in the rows of the table. */
final class Classes {
    enum RoofClass {
        ABOVE_DECK,
        METAL_BUILDING,
        ATTIC_AND_OTHER
    }

    enum DoorClass {
        SWINGING,
        NON_SWINGING
    }

    /** A basement floor is not a slab on grade, and has no limit. */
    enum SlabClass {
        UNHEATED,
        HEATED,
        BASEMENT
    }

    static final Input<RoofClass> ROOF =
            Input.of("roof-class", "Where the roof is insulated", Choice.of(RoofClass.class), Scope.ROOF);
    static final Input<DoorClass> DOOR =
            Input.of("door-class", "How the door opens", Choice.of(DoorClass.class), Scope.DOOR);
    static final Input<SlabClass> SLAB =
            Input.of("slab-class", "Kind of floor on the ground", Choice.of(SlabClass.class), Scope.FLOOR);

    private Classes() {}

    static OneOf<String> ofWall(Design design, Surface wall) {
        return framing(design, wall).map(framing -> switch (framing) {
            case MASS -> "mass wall";
            case METAL_BUILDING -> "metal-building wall";
            case METAL_FRAME -> "steel-framed wall";
            case WOOD_FRAME, OTHER -> "wood-framed-and-other wall";
        });
    }

    static OneOf<String> ofFloor(Design design, Surface floor) {
        return framing(design, floor).map(framing -> switch (framing) {
            case MASS -> "mass floor";
            case METAL_FRAME, METAL_BUILDING -> "steel-framed floor";
            case WOOD_FRAME, OTHER -> "wood-framed-and-other floor";
        });
    }

    /** The structure does not tell whether the insulation lies above the deck. */
    static OneOf<String> ofRoof(Design design, Surface roof) {
        Value<RoofClass> entered = design.value(roof, ROOF);
        Value<Framing> framing = design.value(roof, Inputs.CONSTRUCTION);
        OneOf<RoofClass> classes = OneOf.from(entered, List.of(RoofClass.values()));
        if (!entered.isKnown() && framing.isKnown()) {
            classes = framing.optional().orElseThrow() == Framing.METAL_BUILDING
                    ? OneOf.just(RoofClass.METAL_BUILDING, framing)
                    : OneOf.of(List.of(RoofClass.ABOVE_DECK, RoofClass.ATTIC_AND_OTHER), framing, entered);
        }
        return classes.map(kind -> Choice.word(kind) + " roof");
    }

    static OneOf<String> ofDoor(Design design, Surface door) {
        return OneOf.from(design.value(door, DOOR), List.of(DoorClass.values()))
                .map(kind -> Choice.word(kind) + " door");
    }

    static OneOf<String> ofSlab(Design design, Surface slab) {
        Value<SlabClass> kind = design.value(slab, SLAB)
                .or(() -> Value.assumed(
                        SlabClass.UNHEATED,
                        "A floor on the ground is an unheated slab on grade, unless slab-class is entered."));
        return OneOf.from(kind.map(known -> Choice.word(known) + " slab"), List.of());
    }

    /** Of the model's word and the reviewer's on whether it opens, the reviewer's counts, in either form. */
    static OneOf<String> ofWindow(Design design, Surface window) {
        if (window.getKind() == SurfaceKind.DOOR) {
            return OneOf.from(design.value(window, DOOR), List.of(DoorClass.values()))
                    .map(kind -> kind == DoorClass.SWINGING ? "entrance door" : "operable window");
        }
        Value<Boolean> stated = design.value(window, Inputs.OPERABLE);
        Value<Boolean> byArea = design.value(window, Inputs.OPENABLE_FRACTION).map(share -> share.base() > 0);
        boolean byAreaCounts = byArea.isKnown() && (!stated.isKnown() || byArea.isEntered() && !stated.isEntered());
        return OneOf.from(byAreaCounts ? byArea : stated, List.of(true, false))
                .map(opens -> opens ? "operable window" : "fixed window");
    }

    private static OneOf<Framing> framing(Design design, Surface surface) {
        return OneOf.from(design.value(surface, Inputs.CONSTRUCTION), List.of(Framing.values()));
    }
}
