package org.lintel.codes.hawaii.hvac;

import java.util.List;
import org.lintel.codes.hawaii.Figures;
import org.lintel.design.Design;
import org.lintel.model.Item;
import org.lintel.model.values.Input;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.HvacPlant;
import org.lintel.units.Factor;
import org.lintel.units.Numbers;

/** The integrated part-load value of a unit: as rated, or for a chiller from its EER at four loads (ARI 590). */
final class PartLoad {
    private static final Input<Factor> AT_75 = eerAt(75);
    private static final Input<Factor> AT_50 = eerAt(50);
    private static final Input<Factor> AT_25 = eerAt(25);

    static final List<Input<?>> DECLARED = List.of(AT_75, AT_50, AT_25);

    private PartLoad() {}

    static Figure<Factor> iplv(Design design, Item unit) {
        Figure<Factor> rated = Figures.entered(design, unit, HvacPlant.IPLV, "IPLV");
        if (rated.isExact()
                || DECLARED.stream().noneMatch(eer -> design.value(unit, eer).isKnown())) {
            return rated;
        }
        return Figure.sum(
                        "IPLV",
                        List.of(
                                weighted(design, unit, HvacPlant.EER, 0.17),
                                weighted(design, unit, AT_75, 0.39),
                                weighted(design, unit, AT_50, 0.33),
                                weighted(design, unit, AT_25, 0.11)),
                        Factor.DIMENSION)
                .assuming("A unit with part-load EERs and no iplv is a chiller, rated by the weights of ARI 590.");
    }

    private static Figure<Factor> weighted(Design design, Item unit, Input<Factor> eer, double weight) {
        return Figures.entered(design, unit, eer, eer.label())
                .map("weighted " + eer.label(), "× " + Numbers.format(weight), rating -> rating.times(weight));
    }

    private static Input<Factor> eerAt(int percent) {
        return HvacPlant.EQUIPMENT.input(
                "eer-at-" + percent, "Chiller EER at " + percent + " % load", HvacPlant.EER.type());
    }
}
