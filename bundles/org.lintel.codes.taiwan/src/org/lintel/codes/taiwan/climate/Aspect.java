package org.lintel.codes.taiwan.climate;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.units.Angle;

/**
 * The way that a surface faces, as finely as the tables tell.
 *
 * @param points the nearest of the 16 compass points, both where two are as near, or the horizontal
 * @param tiltUpTo the upper end of its band of Table 7.6, in degrees; 0 for a level roof
 */
public record Aspect(List<String> points, int tiltUpTo) {
    static final String HORIZONTAL = "H";

    private static final List<String> POINTS =
            List.of("N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".split(" "));
    private static final List<Integer> BANDS = List.of(0, 15, 30, 45, 60, 75, 85, 95, 105, 120, 135, 150, 165, 180);
    private static final List<String> CHINESE =
            List.of("北 北北東 東北 東北東 東 東南東 東南 南南東 南 南南西 西南 西南西 西 西北西 西北 北北西".split(" "));
    private static final int UPRIGHT = 95;
    /** In degrees: the noise of a mesh. */
    private static final double NOISE = 0.01;

    public static Aspect of(Angle azimuth, Angle tilt) {
        int band = BANDS.stream()
                .filter(end -> tilt.in(Angle.DEGREES) <= end + NOISE)
                .findFirst()
                .orElseThrow();
        if (band == 0) {
            return new Aspect(List.of(HORIZONTAL), band);
        }
        double bearing = azimuth.in(Angle.DEGREES);
        return new Aspect(
                Stream.of(nearest(bearing - NOISE), nearest(bearing + NOISE))
                        .distinct()
                        .toList(),
                band);
    }

    private static String nearest(double bearing) {
        return POINTS.get(Math.floorMod(Math.round(bearing * POINTS.size() / 360), POINTS.size()));
    }

    /** Whether the tables have its value as it is, with no tilt factor. */
    boolean isTabulated() {
        return tiltUpTo == 0 || tiltUpTo == UPRIGHT;
    }

    public String label() {
        if (tiltUpTo == 0) {
            return "H 水平面";
        } else if (tiltUpTo == 180) {
            return "down 朝下";
        }
        String way = points.stream()
                .map(point -> point + " " + CHINESE.get(POINTS.indexOf(point)))
                .collect(Collectors.joining(" / "));
        return isTabulated() ? way : way + " " + BANDS.get(BANDS.indexOf(tiltUpTo) - 1) + "°–" + tiltUpTo + "°";
    }
}
