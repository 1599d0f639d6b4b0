package org.lintel.codes.hawaii;

import static org.lintel.units.UnitSystem.INCH_POUND;

import java.util.List;
import org.lintel.codes.hawaii.electrical.ElectricalChapter;
import org.lintel.codes.hawaii.envelope.EnvelopeChapter;
import org.lintel.codes.hawaii.hvac.HvacChapter;
import org.lintel.codes.hawaii.lighting.LightingChapter;
import org.lintel.codes.hawaii.ventilation.VentilationChapter;
import org.lintel.codes.hawaii.water.WaterHeatingChapter;
import org.lintel.model.Measure;
import org.lintel.rules.kit.Chapter;
import org.lintel.rules.kit.ChapteredCode;
import org.lintel.units.UnitSystem;

/** The Hawaii Model Energy Code, as the state's Application Manual of August 1994 sets it out. */
public final class ModelEnergyCode extends ChapteredCode {
    @Override
    public String id() {
        return "hi-mec-1994";
    }

    @Override
    public String title() {
        return "Hawaii Model Energy Code, 1994";
    }

    @Override
    public String scope() {
        return "Follows the Application Manual of 1994, which explains the code but is not the code. Tables that the manual lacks, "
                + "and the results of the program ENV1 and of simulations, are the reviewer's entries. Only the systems in the "
                + "permit are checked. This code is superseded.";
    }

    @Override
    public UnitSystem units() {
        return INCH_POUND;
    }

    @Override
    public Measure measure() {
        return Measure.OUTSIDE;
    }

    @Override
    public boolean coversUnconditionedRooms() {
        return true;
    }

    @Override
    protected List<Chapter> readChapters() {
        return List.of(
                new Checklists(),
                new EnvelopeChapter(),
                new VentilationChapter(),
                new LightingChapter(),
                new ElectricalChapter(),
                new HvacChapter(),
                new WaterHeatingChapter(),
                new CostBudget());
    }
}
