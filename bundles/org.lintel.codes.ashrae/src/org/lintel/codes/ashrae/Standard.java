package org.lintel.codes.ashrae;

import java.util.List;
import org.lintel.design.Answers;
import org.lintel.design.Design;
import org.lintel.model.Building;
import org.lintel.model.Measure;
import org.lintel.model.values.Conditioning;
import org.lintel.rules.kit.Chapter;
import org.lintel.rules.kit.ChapteredCode;
import org.lintel.rules.kit.RoomCategories;
import org.lintel.rules.kit.Table;
import org.lintel.units.UnitSystem;

/** What the editions share: they differ only in their tables. */
abstract class Standard extends ChapteredCode {
    private final int year;

    Standard(int year) {
        this.year = year;
    }

    @Override
    public String id() {
        return "ashrae-90.1-" + year;
    }

    @Override
    public String title() {
        return "ASHRAE 90.1-" + year + " with 62.1-" + year + ", in part";
    }

    @Override
    public String scope() {
        return "Checks only the prescriptive envelope tables, interior lighting power and controls, and each room's outdoor air, "
                + "so a pass here is not a pass of 90.1 or of 62.1. The limits are a third party's tabulation (PNNL), which was not "
                + "compared with the printed standards. Not checked: the trade-off and performance appendices, the exceptions "
                + "and credits, air leakage, exterior and dwelling-unit lighting, exhaust, the mechanical, water heating and "
                + "power sections, and local amendments.";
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
    public Design design(Building building, Answers answers) {
        return new Design(building, answers, measure(), Conditioning.SEMI_CONDITIONED);
    }

    @Override
    protected List<Chapter> readChapters() {
        Table uses = table("room-uses");
        SpaceTypes spaces =
                new SpaceTypes(RoomCategories.of(table("lighting-spaces"), "lighting-space-type", "Space type", uses));
        return List.of(
                new EnvelopeChapter(new Limits(new Table(Standard.class, "envelope.csv"))),
                new LightingPower(table("lighting-buildings"), spaces),
                new LightingControls(spaces),
                new OutdoorAir(
                        RoomCategories.of(table("ventilation"), "occupancy-category", "Occupancy category", uses)));
    }

    private Table table(String name) {
        return new Table(Standard.class, year + "/" + name + ".csv");
    }
}
