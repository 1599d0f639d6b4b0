package org.lintel.model.values;

import static org.lintel.model.values.Scope.AIR_TERMINAL;
import static org.lintel.model.values.Scope.DOOR;
import static org.lintel.model.values.Scope.FLOOR;
import static org.lintel.model.values.Scope.LUMINAIRE;
import static org.lintel.model.values.Scope.ROOF;
import static org.lintel.model.values.Scope.RULE;
import static org.lintel.model.values.Scope.SKYLIGHT;
import static org.lintel.model.values.Scope.SPACE;
import static org.lintel.model.values.Scope.WALL;
import static org.lintel.model.values.Scope.WINDOW;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.lintel.model.SurfaceKind;
import org.lintel.units.Airflow;
import org.lintel.units.Area;
import org.lintel.units.Headcount;
import org.lintel.units.HeatCapacity;
import org.lintel.units.Power;
import org.lintel.units.RValue;
import org.lintel.units.Ratio;
import org.lintel.units.UValue;
import org.lintel.units.Volume;

/** The inputs that mean the same under every code. A code declares its own beside these. */
public final class Inputs {
    private static final Set<Scope> OPAQUE = EnumSet.of(WALL, ROOF, FLOOR, DOOR);
    private static final Set<Scope> GLAZED = EnumSet.of(WINDOW, SKYLIGHT, DOOR);
    private static final Set<Scope> SURFACES = EnumSet.range(WALL, SKYLIGHT);
    private static final Amount<Ratio> SHARE = Amount.between(0, 1, Ratio.FRACTION);
    private static final Amount<Airflow> FLOW = Amount.between(0, 1e6, Airflow.LITRES_PER_SECOND);

    /** Air films included. */
    public static final Input<UValue> U_VALUE =
            new Input<>("u-value", "U-value", Amount.between(0.01, 25, UValue.SI), SURFACES);
    /** Of the opaque part of a curtain wall, whose {@link #U_VALUE} is then that of the glazing. */
    public static final Input<UValue> SPANDREL_U_VALUE =
            Input.of("spandrel-u-value", "Spandrel U-value", U_VALUE.type(), WALL, ROOF);

    public static final Input<RValue> INSULATION_R =
            new Input<>("insulation-r", "Insulation R-value", Amount.between(0, 50, RValue.SI), OPAQUE);
    public static final Input<HeatCapacity> HEAT_CAPACITY =
            new Input<>("heat-capacity", "Heat capacity", Amount.between(0, 10_000, HeatCapacity.SI), OPAQUE);
    public static final Input<Framing> CONSTRUCTION =
            new Input<>("construction", "Construction", Choice.of(Framing.class), OPAQUE);
    public static final Input<Ratio> ABSORPTANCE = new Input<>("absorptance", "Solar absorptance", SHARE, OPAQUE);
    public static final Input<Ratio> EMITTANCE = new Input<>("emittance", "Thermal emittance", SHARE, OPAQUE);
    public static final Input<Ratio> SHGC = new Input<>("shgc", "Solar heat gain coefficient", SHARE, GLAZED);
    public static final Input<Ratio> SC = new Input<>("sc", "Shading coefficient", SHARE, GLAZED);
    public static final Input<Ratio> VT = new Input<>("vt", "Visible transmittance", SHARE, GLAZED);
    public static final Input<Ratio> REFLECTANCE = new Input<>("reflectance", "Visible reflectance", SHARE, GLAZED);
    /** Free area when open, over the whole area. */
    public static final Input<Ratio> OPENABLE_FRACTION =
            new Input<>("openable-fraction", "Openable fraction", SHARE, GLAZED);

    public static final Input<Boolean> OPERABLE =
            Input.of("operable", "Can be opened", Choice.YES_OR_NO, WINDOW, SKYLIGHT);
    public static final Input<Ratio> SHADING_FACTOR = new Input<>("shading-factor", "Shading factor", SHARE, GLAZED);
    public static final Input<Glazing> GLAZING = Input.of("glazing", "Glazing", Choice.of(Glazing.class), SKYLIGHT);
    /** The share of a door that is glass; of a curtain wall or its panel, the share that is window and not spandrel. */
    public static final Input<Ratio> GLAZED_FRACTION =
            new Input<>("glazed-fraction", "Glazed fraction", SHARE, SURFACES);

    /** Tries a design with less glass than the model has: this share of it is wall or roof instead. */
    public static final Input<Ratio> INFILL_FRACTION =
            Input.of("infill-fraction", "Share of the glass to be closed up", SHARE, WINDOW, SKYLIGHT);
    /** Overrules what the take-off found beyond a surface. */
    public static final Input<FarSide> FACING = new Input<>("facing", "Faces", Choice.of(FarSide.class), SURFACES);
    /** Overrules what the take-off found a surface to be. */
    public static final Input<SurfaceKind> SURFACE_KIND =
            new Input<>("surface-kind", "Surface kind", Choice.of(SurfaceKind.class), SURFACES);

    public static final Input<SpaceUse> SPACE_USE = Input.of("space-use", "Use", Choice.of(SpaceUse.class), SPACE);
    public static final Input<Conditioning> CONDITIONING =
            Input.of("conditioning", "Conditioning", Choice.of(Conditioning.class), SPACE);
    public static final Input<Ventilation> VENTILATION =
            Input.of("ventilation", "Ventilation", Choice.of(Ventilation.class), SPACE);
    public static final Input<Headcount> OCCUPANTS =
            Input.of("occupants", "Occupants", Amount.between(0, 200_000, Headcount.PEOPLE), SPACE);
    public static final Input<Airflow> OUTDOOR_AIR = Input.of("outdoor-air", "Design outdoor air", FLOW, SPACE);
    /** To the inside faces. */
    public static final Input<Area> FLOOR_AREA =
            Input.of("floor-area", "Floor area", Amount.between(0, 1e6, Area.SQUARE_METRES), SPACE);

    public static final Input<Volume> VOLUME =
            Input.of("volume", "Volume", Amount.between(0, 1e8, Volume.CUBIC_METRES), SPACE);
    /** All the lighting of a room; it replaces the sum of the room's luminaires. */
    public static final Input<Power> LIGHTING_WATTS =
            Input.of("lighting-watts", "Installed lighting power", Amount.between(0, 1e7, Power.WATTS), SPACE);

    /** With ballast or driver. */
    public static final Input<Power> WATTS =
            Input.of("watts", "Input power", Amount.between(0, 100_000, Power.WATTS), LUMINAIRE);

    public static final Input<Airflow> AIRFLOW = Input.of("airflow", "Air flow", FLOW, AIR_TERMINAL);
    public static final Input<Attestation> ATTESTED =
            Input.of("attested", "Attested", Choice.of(Attestation.class), RULE);
    /** Says that a blocking problem was looked at and does not change the result. */
    public static final Input<Boolean> PROBLEM_ACCEPTED = new Input<>(
            "problem-accepted", "Problem accepted", Choice.YES_OR_NO, EnumSet.range(Scope.BUILDING, AIR_TERMINAL));

    public static final List<Input<?>> ALL = List.of(
            U_VALUE,
            SPANDREL_U_VALUE,
            INSULATION_R,
            HEAT_CAPACITY,
            CONSTRUCTION,
            ABSORPTANCE,
            EMITTANCE,
            SHGC,
            SC,
            VT,
            REFLECTANCE,
            OPENABLE_FRACTION,
            OPERABLE,
            SHADING_FACTOR,
            GLAZING,
            GLAZED_FRACTION,
            INFILL_FRACTION,
            FACING,
            SURFACE_KIND,
            SPACE_USE,
            CONDITIONING,
            VENTILATION,
            OCCUPANTS,
            OUTDOOR_AIR,
            FLOOR_AREA,
            VOLUME,
            LIGHTING_WATTS,
            WATTS,
            AIRFLOW,
            ATTESTED,
            PROBLEM_ACCEPTED);

    private Inputs() {}
}
