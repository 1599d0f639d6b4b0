package org.lintel.codes.california;

import java.util.List;
import org.lintel.codes.california.assemblies.Assemblies1998;
import org.lintel.codes.california.envelope.Envelope1998;
import org.lintel.codes.california.general.General1998;
import org.lintel.codes.california.lighting.Lighting1998;
import org.lintel.codes.california.mechanical.Mechanical1998;
import org.lintel.codes.california.ventilation.Ventilation1998;
import org.lintel.model.Measure;
import org.lintel.rules.kit.Chapter;
import org.lintel.rules.kit.ChapteredCode;
import org.lintel.rules.kit.Table;
import org.lintel.units.UnitSystem;

/** The 1998 standards, as the Energy Commission's Nonresidential Manual (P400-98-005) sets them out. */
public final class Edition1998 extends ChapteredCode {
    public static Table table(String name) {
        return new Table(Edition1998.class, "1998/" + name + ".csv");
    }

    @Override
    public String id() {
        return "ca-t24-1998";
    }

    @Override
    public String title() {
        return "California Title 24, 1998, nonresidential";
    }

    @Override
    public String scope() {
        return "Checks the systems in the permit by the mandatory measures and the prescriptive methods. What cannot be calculated "
                + "is attested by the reviewer, and the performance approach is checked only from the results of an approved program. "
                + "Residential water heating is not calculated. This edition is superseded; it serves existing buildings and records.";
    }

    @Override
    public UnitSystem units() {
        return UnitSystem.INCH_POUND;
    }

    @Override
    public Measure measure() {
        return Measure.OUTSIDE;
    }

    @Override
    protected List<Chapter> readChapters() {
        return List.of(
                new Assemblies1998(),
                new Envelope1998(),
                new Lighting1998(),
                new Ventilation1998(),
                new Mechanical1998(),
                new General1998());
    }
}
