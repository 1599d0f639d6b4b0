package org.lintel.codes.taiwan;

import java.util.List;
import java.util.Optional;
import org.lintel.codes.taiwan.rules.AirConditioned;
import org.lintel.codes.taiwan.rules.General;
import org.lintel.codes.taiwan.rules.Itemised;
import org.lintel.codes.taiwan.rules.Mountain;
import org.lintel.codes.taiwan.rules.Residential;
import org.lintel.codes.taiwan.rules.SchoolsAndHalls;
import org.lintel.codes.taiwan.rules.Thresholds;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Measure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.Chapter;
import org.lintel.rules.kit.ChapteredCode;
import org.lintel.units.UnitSystem;

/** Taiwan's Technical Specification for Energy-Saving Building Design, of December 2019. */
public final class Taiwan2019 extends ChapteredCode {
    @Override
    public String id() {
        return "tw-2019";
    }

    @Override
    public String title() {
        return "Taiwan Energy-Saving Building Design, 2019 建築物節約能源設計技術規範";
    }

    @Override
    public String scope() {
        return "The specification covers the envelope only. Its appendices are not built in, so U-values, η, Ki and Vac are"
                + " those of the model or the reviewer, and the worksheets are not the official forms.";
    }

    @Override
    public UnitSystem units() {
        return UnitSystem.SI;
    }

    @Override
    public Measure measure() {
        return Measure.CENTRE_LINE;
    }

    @Override
    public boolean covers(BuildingSystem system) {
        return system == BuildingSystem.ENVELOPE;
    }

    @Override
    public Optional<String> outOfScope(Inspection check) {
        return General.outOfScope(check);
    }

    @Override
    public boolean coversUnconditionedRooms() {
        return true;
    }

    @Override
    protected List<Chapter> readChapters() {
        return List.of(
                new General(),
                new Thresholds(),
                new Mountain(),
                new Itemised(),
                new AirConditioned(),
                new Residential(),
                new SchoolsAndHalls());
    }
}
