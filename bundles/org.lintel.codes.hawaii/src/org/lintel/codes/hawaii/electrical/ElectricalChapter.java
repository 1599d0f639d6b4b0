package org.lintel.codes.hawaii.electrical;

import static org.lintel.model.BuildingSystem.ELECTRICAL;

import java.util.List;
import java.util.stream.Stream;
import org.lintel.codes.hawaii.Article;
import org.lintel.model.values.Input;
import org.lintel.rules.Rule;
import org.lintel.rules.kit.Chapter;

/** Articles 5 and 12, which hold only basic requirements. */
public final class ElectricalChapter implements Chapter {
    @Override
    public List<Rule> rules() {
        Article all = Article.of(ELECTRICAL);
        Article large = all.unless(Feeders::smallService);
        return Article.exceptLowRise(
                large.computed("elec.feeders", "5.3(a)(1)", "Feeders subdivided by use", Feeders::check),
                large.attestation(
                        "elec.metering",
                        "5.3(a)(2), (3)",
                        "Tenants of 100 kVA have their own feeders, and each required feeder can be metered"),
                all.computed("elec.motors", "5.3(b)", "Motor efficiency", Motors::check),
                all.attestation(
                        "elec.manual",
                        "5.3(c)",
                        "The owner gets a single-line diagram, control schematics and the makers' literature"),
                all.attestation(
                        "ems.metering",
                        "12.3",
                        "Each utility has a meter, and HVAC units above 20 kVA or 60,000 Btu/h can be measured"));
    }

    @Override
    public List<Input<?>> declared() {
        return Stream.concat(Feeders.DECLARED.stream(), Motors.DECLARED.stream())
                .toList();
    }
}
