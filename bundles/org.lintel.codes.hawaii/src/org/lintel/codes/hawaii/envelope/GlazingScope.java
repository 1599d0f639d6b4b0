package org.lintel.codes.hawaii.envelope;

import static org.lintel.model.Verdict.FAIL;
import static org.lintel.model.Verdict.PASS;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lintel.codes.hawaii.BuildingClass;
import org.lintel.codes.hawaii.Coverage;
import org.lintel.design.Design;
import org.lintel.model.Surface;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Value;
import org.lintel.rules.Draft;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.Table;
import org.lintel.units.Count;
import org.lintel.units.Length;

/** Whose windows and skylights are limited: all but those of low-rise dwellings that are not cooled or need heating. */
final class GlazingScope {
    private static final Length HIGH_GROUND = Length.FEET.of(2500);
    private static final Count MANY_DEGREE_DAYS = Count.EACH.of(800);
    private static final Table PLACES = new Table(GlazingScope.class, "degree-days.csv");

    private final Coverage coverage;
    private final boolean heatingClimate;

    private GlazingScope(Design design, Coverage coverage) {
        this.coverage = coverage;
        Optional<Count> degreeDays = design.setting(EnvelopeInputs.DEGREE_DAYS)
                .optional()
                .or(() -> design.setting(Settings.LOCATION)
                        .optional()
                        .map(place -> place.toLowerCase(Locale.ROOT).replace(' ', '-'))
                        .filter(PLACES::has)
                        .map(place -> Count.EACH.of(PLACES.number(place, "degree-days"))));
        heatingClimate =
                degreeDays.filter(days -> !days.isAtMost(MANY_DEGREE_DAYS)).isPresent()
                        || design.setting(Settings.ALTITUDE)
                                .optional()
                                .filter(height -> !height.isAtMost(HIGH_GROUND))
                                .isPresent();
    }

    static GlazingScope of(Inspection check) {
        return check.shared(GlazingScope.class, design -> new GlazingScope(design, Coverage.of(check)));
    }

    boolean isHeatingClimate() {
        return heatingClimate;
    }

    List<Surface> limited(List<Surface> surfaces) {
        return coverage.buildingClass().is(BuildingClass.LOW_RISE_RESIDENTIAL)
                ? surfaces.stream()
                        .filter(surface -> !isExemptIfLowRise(surface))
                        .toList()
                : surfaces;
    }

    /** Withholds a verdict that would change if the building turned out to be low-rise residential. */
    void qualify(Draft finding, List<Surface> surfaces) {
        if (!coverage.mayBe(BuildingClass.LOW_RISE_RESIDENTIAL)) {
            return;
        }
        boolean unsure = !coverage.buildingClass().is(BuildingClass.LOW_RISE_RESIDENTIAL);
        long exempt = surfaces.stream().filter(this::isExemptIfLowRise).count();
        if (!unsure || exempt > 0) {
            coverage.buildingClass().grounds().forEach(finding::given);
        }
        if (!heatingClimate) {
            finding.given(Value.assumed(
                    true,
                    "The site is not in a heating climate unless altitude, location or heating-degree-days shows it."));
        }
        boolean couldTurn = finding.verdict() == FAIL || finding.verdict() == PASS && exempt < surfaces.size();
        if (unsure && exempt > 0 && couldTurn) {
            finding.inDoubt("Some or all of this glazing is exempt if the building is low-rise residential.");
        }
    }

    /** Concludes a finding for which {@link #limited} left nothing. */
    void exempt(Draft finding) {
        coverage.buildingClass().grounds().forEach(finding::given);
        finding.doesNotApply("A low-rise dwelling is exempt "
                + (heatingClimate ? "in a heating climate." : "where it is not air conditioned."));
    }

    private boolean isExemptIfLowRise(Surface surface) {
        return heatingClimate || !coverage.isAirConditioned(surface.getRoom());
    }
}
