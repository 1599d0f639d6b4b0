package org.lintel.codes.taiwan.rules;

import java.util.List;
import org.lintel.codes.taiwan.building.Category;
import org.lintel.codes.taiwan.building.Skin;
import org.lintel.codes.taiwan.building.Uses;
import org.lintel.model.Verdict;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Source;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.Table;
import org.lintel.units.EnergyIntensity;
import org.lintel.units.Ratio;

/** The AWSG of a large-space building, against a limit that falls as its window ratio rises. */
record LargeSpaceGain(Facade facade, WindowGain gain) {
    private static final Table LIMITS = new Table(LargeSpaceGain.class, "large-space.csv");
    private static final Figure<Ratio> FEW_WINDOWS = Figure.exactly(
            "ratio up to which AWSG is waived", Ratio.FRACTION.of(0.1), Source.code("clause 9.3.1 第9.3.1點"));

    static LargeSpaceGain of(Inspection check) {
        return check.shared(LargeSpaceGain.class, design -> {
            Uses uses = Skin.of(check).uses();
            Facade facade = new Facade(
                    Skin.of(check).facade(room -> uses.isIn(room, Category.LARGE_SPACE) && !uses.isSealed(room)));
            return new LargeSpaceGain(facade, new WindowGain(Sheets.climate(check), facade.windows(), false));
        });
    }

    List<Index> indices() {
        Figure<Ratio> ratio = facade.windowRatio("window ratio AWR 平均立面開窗率");
        if (ratio.atMost(FEW_WINDOWS).verdict() == Verdict.PASS) {
            return List.of(Index.of(ratio.atMost(FEW_WINDOWS), facade.windows())
                    .remarking("A large space with so few windows passes whatever its AWSG 逕令合格."));
        }
        double awr = ratio.least().base();
        return gain.below(gain.climate()
                .byRegion("formula of Table 9 at this AWR", LIMITS.name(), EnergyIntensity.SI, region -> {
                    String row = Choice.word(region);
                    return LIMITS.number(row, "square") * awr * awr
                            + LIMITS.number(row, "linear") * awr
                            + LIMITS.number(row, "constant");
                })
                .with(ratio, "limit AWSGs", "", (limit, any) -> limit));
    }
}
