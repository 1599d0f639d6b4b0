package org.lintel.codes.california.lighting;

import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.lintel.codes.Plan;
import org.lintel.geometry.Facet;
import org.lintel.geometry.Mesh;
import org.lintel.model.Space;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Fact;
import org.lintel.model.values.InputException;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.units.Volume;
import org.locationtech.jts.geom.Envelope;

/** Short ways to write the inputs and the geometry of a lighting case, in feet. */
final class Entries {
    private static final double FOOT = 0.3048;

    private Entries() {}

    /** @param pairs such as {@code purpose=task; task-area=20 sf}, or null for none */
    static Plan enter(Plan plan, String target, String pairs) throws InputException {
        for (String pair : pairs == null ? new String[0] : pairs.split(";")) {
            String[] parts = pair.split("=");
            plan.row(target, parts[0].strip(), parts[1].strip());
        }
        return plan;
    }

    /** Gives a room a body and a volume. */
    static Space raise(Space room, double height) {
        Envelope plan = room.getFootprint().getEnvelopeInternal();
        room.setBody(new Mesh(
                new double[] {
                    plan.getMinX(),
                    plan.getMinY(),
                    0,
                    plan.getMaxX(),
                    plan.getMinY(),
                    0,
                    plan.getMaxX(),
                    plan.getMaxY(),
                    height * FOOT
                },
                new int[] {0, 1, 2}));
        Fact.state(
                room,
                Inputs.VOLUME,
                Value.of(Volume.CUBIC_METRES.of(plan.getArea() * height * FOOT), Source.geometry()));
        return room;
    }

    static void luminaireAt(Plan plan, String name, double watts, double x, double y, double z) {
        plan.luminaire(name, watts).setPosition(new Vector3d(x, y, z).mul(FOOT));
    }

    static void skylightAt(Plan plan, String name, double x, double y, double length, double width) {
        plan.surface(SurfaceKind.SKYLIGHT, name, 1)
                .getFacets()
                .set(
                        0,
                        new Facet(Stream.of(
                                        new Vector3d(x, y, 11),
                                        new Vector3d(x + length, y, 11),
                                        new Vector3d(x + length, y + width, 11),
                                        new Vector3d(x, y + width, 11))
                                .<Vector3dc>map(corner -> corner.mul(FOOT))
                                .toList()));
    }
}
