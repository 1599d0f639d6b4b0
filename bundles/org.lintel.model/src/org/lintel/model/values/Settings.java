package org.lintel.model.values;

import java.util.List;
import org.lintel.units.Angle;
import org.lintel.units.Length;

/** The settings that every code accepts. A code narrows a free-text one by declaring its own under the same key. */
public final class Settings {
    private static final Amount<Length> ELEVATION = Amount.between(-1000, 9000, Length.METRES);

    public static final Input<String> CLIMATE_ZONE = Input.setting("climate-zone", "Climate zone", FreeText.TYPE);
    public static final Input<String> LOCATION = Input.setting("location", "Weather station", FreeText.TYPE);
    public static final Input<Length> ALTITUDE = Input.setting("altitude", "Altitude", ELEVATION);
    public static final Input<BuildingUse> BUILDING_USE =
            Input.setting("building-use", "Building use", Choice.of(BuildingUse.class));
    /** Clockwise from the model's +Y axis. */
    public static final Input<Angle> TRUE_NORTH =
            Input.setting("true-north", "True north", Amount.between(-360, 360, Angle.DEGREES));
    /** The ground's elevation, in model coordinates. */
    public static final Input<Length> GRADE = Input.setting("grade", "Grade", ELEVATION);

    public static final Input<Permit> SYSTEMS = Input.setting("systems", "Systems in the permit", Permit.TYPE);
    public static final Input<String> ENVELOPE_PATH = Input.setting("envelope-path", "Envelope path", FreeText.TYPE);
    public static final Input<String> LIGHTING_PATH = Input.setting("lighting-path", "Lighting path", FreeText.TYPE);
    public static final Input<String> MECHANICAL_PATH =
            Input.setting("mechanical-path", "Mechanical path", FreeText.TYPE);
    public static final Input<Length> DISPLAY_PERIMETER =
            Input.setting("display-perimeter", "Display perimeter", Amount.between(0, 100_000, Length.METRES));

    public static final List<Input<?>> ALL = List.of(
            CLIMATE_ZONE,
            LOCATION,
            ALTITUDE,
            BUILDING_USE,
            TRUE_NORTH,
            GRADE,
            SYSTEMS,
            ENVELOPE_PATH,
            LIGHTING_PATH,
            MECHANICAL_PATH,
            DISPLAY_PERIMETER);

    private Settings() {}
}
