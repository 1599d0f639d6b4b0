package org.lintel.codes.taiwan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.joml.Vector3d;
import org.lintel.codes.Outcome;
import org.lintel.codes.Plan;
import org.lintel.model.Finding;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.InputException;
import org.lintel.rules.EnergyCode;
import org.lintel.units.Area;

/** A building in Taipei at sea level, put together in metres. It is checked whatever its size. */
final class Site {
    static final EnergyCode CODE = new Taiwan2019();

    final Plan plan = new Plan(CODE);

    Site(String use) {
        set("building-use", use).set("location", "taipei").set("altitude", "0").set("scope-exemption", "always-check");
    }

    Site set(String key, Object value) {
        plan.set(key, value == null ? null : value.toString());
        return this;
    }

    Site enter(String name, String input, Object value) {
        plan.enter(name, input, value == null ? null : value.toString());
        return this;
    }

    /** A room that is all perimeter zone; what is added next is in it. */
    Site room(String name, String use, double area) {
        plan.room(name, use, feet(area));
        return enter(name, "floor-area", area).enter(name, "perimeter-area", area);
    }

    Site wall(String name, double area, Double u) {
        return surface(SurfaceKind.WALL, name, area, 180, 90).enter(name, "u-value", u);
    }

    Site roof(String name, double area, Double u) {
        return surface(SurfaceKind.ROOF, name, area, 0, 0).enter(name, "u-value", u);
    }

    Site window(String name, double area, double azimuth) {
        return surface(SurfaceKind.WINDOW, name, area, azimuth, 90);
    }

    Site glass(String name, Double u, Double eta) {
        return enter(name, "u-value", u).enter(name, "shgc", eta).enter(name, "reflectance", 0.1);
    }

    Site surface(SurfaceKind kind, String name, double area, double azimuth, double tilt) {
        double bearing = Math.toRadians(azimuth);
        double slope = Math.toRadians(tilt);
        plan.surface(kind, name, feet(area), azimuth)
                .setNormal(new Vector3d(
                        Math.sin(slope) * Math.sin(bearing), Math.sin(slope) * Math.cos(bearing), Math.cos(slope)));
        return this;
    }

    Outcome check() throws InputException {
        return plan.check();
    }

    Finding only(String rule) throws InputException {
        return check().only(rule);
    }

    static void assertNumbers(double actual, double limit, Finding finding) {
        assertEquals(actual, finding.getActual().base(), 5e-5 * actual, finding::getMessage);
        assertEquals(limit, finding.getLimit().base(), 5e-5 * limit, finding::getMessage);
    }

    private static double feet(double area) {
        return Area.SQUARE_METRES.of(area).in(Area.SQUARE_FEET);
    }
}
