package org.lintel.codes.california.assemblies;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Scope;
import org.lintel.units.RValue;
import org.lintel.units.Ratio;
import org.lintel.units.Thickness;

/** How a reviewer describes an opaque assembly, for the methods of 1998. */
final class AssemblyInputs {
    /** Nominal lumber sizes. A metal member goes by the size of its depth. */
    enum Size {
        TWO_BY_4(4, 3.5),
        TWO_BY_6(6, 5.5),
        TWO_BY_8(8, 7.25),
        TWO_BY_10(10, 9.25),
        TWO_BY_12(12, 11.25),
        TWO_BY_14(14, 13.25);

        private final int nominal;
        private final double inches;

        Size(int nominal, double inches) {
            this.nominal = nominal;
            this.inches = inches;
        }

        Thickness depth() {
            return Thickness.INCHES.of(inches);
        }

        String word() {
            return "2x" + nominal;
        }
    }

    enum Furring {
        NONE,
        WOOD,
        METAL
    }

    enum Fixtures {
        OPEN,
        DIFFUSER,
        IC_RATED
    }

    private static final Set<Scope> OPAQUE = EnumSet.of(Scope.WALL, Scope.ROOF, Scope.FLOOR);
    /** Up to R-57, so that an R-11 or an R-13 written without its unit is refused. */
    private static final Amount<RValue> INSULATION = Amount.between(0, 10, RValue.SI);

    static final Input<Size> SIZE = new Input<>(
            "framing-size", "Framing size", new Choice<>(Size.class, List.of(Size.values()), Size::word), OPAQUE);
    static final Input<Thickness> SPACING = new Input<>(
            "framing-spacing", "Framing spacing, on center", Amount.between(4, 120, Thickness.INCHES), OPAQUE);
    static final Input<RValue> CAVITY_R =
            new Input<>("cavity-r", "Insulation between framing or furring, as installed", INSULATION, OPAQUE);
    static final Input<RValue> SHEATHING_R =
            new Input<>("sheathing-r", "Continuous insulation that no framing crosses", INSULATION, OPAQUE);
    static final Input<BuildUp> LAYERS =
            new Input<>("layers", "Layers other than the framing and its cavity", new BuildUpType(), OPAQUE);
    static final Input<String> STANDARD_ASSEMBLY =
            new Input<>("standard-assembly", "Standard assembly of Table B-7", StandardAssemblies.choice(), OPAQUE);

    static final Input<String> MASONRY =
            Input.of("masonry", "Masonry wall of Table B-4 or B-5", MasonryWalls.choice(), Scope.WALL);
    static final Input<Furring> FURRING =
            Input.of("furring", "Furring behind a gypsum lining", Choice.of(Furring.class), Scope.WALL);
    static final Input<Thickness> FURRING_DEPTH =
            Input.of("furring-depth", "Depth of the furring", Amount.between(0.5, 12, Thickness.INCHES), Scope.WALL);

    static final Input<Fixtures> FIXTURES = Input.of(
            "lay-in-fixtures", "Light fixtures in an insulated lay-in ceiling", Choice.of(Fixtures.class), Scope.ROOF);
    static final Input<RValue> TILE_R =
            Input.of("lay-in-tile-r", "R-value of the lay-in tile", Amount.between(0, 1, RValue.SI), Scope.ROOF);
    static final Input<Ratio> FIXTURE_SHARE = Input.of(
            "lay-in-fixture-share",
            "Share of the lay-in ceiling that is light fixtures",
            Amount.between(0, 1, Ratio.FRACTION),
            Scope.ROOF);

    static final List<Input<?>> ALL = List.of(
            SIZE,
            SPACING,
            CAVITY_R,
            SHEATHING_R,
            LAYERS,
            STANDARD_ASSEMBLY,
            MASONRY,
            FURRING,
            FURRING_DEPTH,
            FIXTURES,
            TILE_R,
            FIXTURE_SHARE);

    private AssemblyInputs() {}
}
