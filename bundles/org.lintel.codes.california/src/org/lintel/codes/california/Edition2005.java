package org.lintel.codes.california;

import java.util.List;
import org.lintel.codes.california.assemblies.Assemblies2005;
import org.lintel.codes.california.envelope.Envelope2005;
import org.lintel.codes.california.general.General2005;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Measure;
import org.lintel.rules.kit.Chapter;
import org.lintel.rules.kit.ChapteredCode;
import org.lintel.rules.kit.Table;
import org.lintel.units.UnitSystem;

/** The envelope standards of 2005, as chapter 3 of the Nonresidential Compliance Manual sets them out. */
public final class Edition2005 extends ChapteredCode {
    public static Table table(String name) {
        return new Table(Edition2005.class, "2005/" + name + ".csv");
    }

    @Override
    public String id() {
        return "ca-t24-2005";
    }

    @Override
    public String title() {
        return "California Title 24, 2005, nonresidential envelope";
    }

    @Override
    public String scope() {
        return "Checks the envelope only: the mandatory measures, the component and overall methods, cool roofs and skylights in "
                + "large spaces. The 2005 standards also limit lighting, ventilation and mechanical systems, which are not checked, "
                + "so a pass here is not a pass of the whole code. This edition is superseded; it serves existing buildings and records.";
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
    public boolean covers(BuildingSystem system) {
        return system == BuildingSystem.ENVELOPE;
    }

    @Override
    protected List<Chapter> readChapters() {
        return List.of(new Assemblies2005(), new Envelope2005(), new General2005());
    }
}
