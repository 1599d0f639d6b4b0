package org.lintel.importer;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.joml.Matrix4dc;
import org.lintel.ifc.IfcGeoreference;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.units.Angle;

/**
 * Where north lies in a model's world coordinates. The site's placement is already in the geometry, and TrueNorth and
 * the map conversion each describe the whole remaining turn, so no two are ever added.
 *
 * @param bearing clockwise from +Y
 * @param doubt what the reviewer should be told, continuing the file's name
 */
record North(Value.Known<Angle> bearing, Optional<String> doubt) {
    private static final double SAME_DEGREES = 0.1;
    /** How far a map's grid north can lie from true north. */
    private static final double CONVERGENCE_DEGREES = 3.5;

    private static final double TINY = 1e-6;
    private static final String ADVICE = " Check it, and set true-north if it is wrong.";
    private static final Source TRUE_NORTH = Source.property("IfcGeometricRepresentationContext.TrueNorth");
    private static final Source MAP = Source.property("IfcMapConversion");

    static North of(Model model) {
        return of(model.ifc().georeference(), model.placementOf("IfcSite"));
    }

    static North of(IfcGeoreference georeference, Matrix4dc site) {
        North north = stated(georeference.trueNorth());
        Optional<Angle> map = georeference
                .mapConversion()
                .map(conversion -> bearingOf(conversion.rotation()))
                .filter(North::isTurned);
        if (map.isPresent()) {
            north = north.withMap(map.get());
        }

        Angle siteTurn = bearingOf(Math.atan2(site.m01(), site.m00()));
        Angle found = north.bearing.value();
        boolean repeated =
                apart(siteTurn, found) < SAME_DEGREES || apart(siteTurn, new Angle(-found.base())) < SAME_DEGREES;
        return isTurned(found) && repeated
                ? north.doubting("the rotation of " + text(found) + " seems to be stated twice, in the site's placement"
                        + " and as north. If the site is already turned to north, set true-north to 0.")
                : north;
    }

    private static North stated(List<Double> ratios) {
        North unstated = new North(
                Value.assumed(Angle.ZERO, "The model states no true north, so north is its +Y axis."),
                Optional.empty());
        if (ratios.isEmpty()) {
            return unstated;
        }
        boolean level = ratios.size() == 2 || ratios.size() == 3 && Math.abs(ratios.get(2)) < TINY;
        if (level && Math.hypot(ratios.get(0), ratios.get(1)) > TINY) {
            return new North(
                    Value.of(bearingOf(Math.atan2(ratios.get(0), ratios.get(1))), TRUE_NORTH), Optional.empty());
        }
        // Some Revit releases write the number of dimensions before the direction.
        if (ratios.size() == 3 && ratios.get(0) == 2 && Math.abs(Math.hypot(ratios.get(1), ratios.get(2)) - 1) < TINY) {
            North mended = stated(ratios.subList(1, 3));
            return mended.doubting(
                    "its TrueNorth is malformed, and was read as " + text(mended.bearing.value()) + "." + ADVICE);
        }
        return unstated.doubting("its TrueNorth is malformed, and was ignored." + ADVICE);
    }

    private North withMap(Angle map) {
        Angle own = bearing.value();
        North mapped = new North(Value.of(map, MAP), Optional.empty());
        if (!isTurned(own)) {
            return mapped;
        }
        return apart(own, map) < CONVERGENCE_DEGREES
                ? new North(
                        bearing,
                        Optional.of("the rotation of " + text(own)
                                + " is stated twice, as TrueNorth and in the map conversion, and is applied once."))
                : mapped.doubting("north is stated twice: TrueNorth says " + text(own) + " and the map conversion "
                        + text(map) + ", which is used." + ADVICE);
    }

    private North doubting(String message) {
        return new North(
                bearing.assuming(
                        "North is taken as " + text(bearing.value()) + " from +Y, though the model is unclear."),
                Optional.of(doubt.map(earlier -> earlier + " Also, ").orElse("") + message));
    }

    boolean isStated() {
        return bearing.source().kind() != Source.Kind.ASSUMPTION;
    }

    boolean differsFrom(North other) {
        return apart(bearing.value(), other.bearing.value()) >= SAME_DEGREES;
    }

    static String text(Angle angle) {
        return String.format(Locale.ROOT, "%.1f°", angle.base());
    }

    private static Angle bearingOf(double radians) {
        return new Angle(Math.toDegrees(radians)).asBearing();
    }

    private static boolean isTurned(Angle angle) {
        return apart(angle, Angle.ZERO) > TINY;
    }

    private static double apart(Angle first, Angle second) {
        return Math.abs(Math.IEEEremainder(first.base() - second.base(), 360));
    }
}
