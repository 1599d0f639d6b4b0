package org.lintel.codes.taiwan.rules;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lintel.codes.taiwan.building.Lot;
import org.lintel.codes.taiwan.building.Part;
import org.lintel.codes.taiwan.building.Skin;
import org.lintel.codes.taiwan.climate.Aspect;
import org.lintel.codes.taiwan.climate.Climate;
import org.lintel.model.Verdict;
import org.lintel.model.values.Need;
import org.lintel.model.values.Value;
import org.lintel.rules.Criterion;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.units.Area;
import org.lintel.units.Quantity;
import org.lintel.units.Ratio;

/**
 * One of the specification's figures against its limit, with the parts that it sums.
 *
 * @param name tells it from the rule's other findings; empty where there is one
 * @param culprits what to show if it fails
 * @param unsure the table cells that were reconstructed for it
 */
record Index(
        String name,
        Criterion<?> criterion,
        List<Part> parts,
        List<Part> culprits,
        List<String> remarks,
        List<Need> unsure) {
    static final String INFERRED =
            "The average is weighted by area. That is inferred from the definitions, since the text lacks Appendices 1 and 2 附錄一、二.";

    static Index of(Criterion<?> criterion, List<Part> parts) {
        return new Index("", criterion, parts, List.of(), List.of(), List.of());
    }

    /** The area-weighted mean of a figure, which must be below a limit. The lots that are not are to blame. */
    static <Q extends Quantity<Q>> Index mean(
            String symbol, List<Lot> lots, Function<Lot, Area> area, Function<Lot, Figure<Q>> figure, Figure<Q> limit) {
        Figure<Q> mean = Lot.mean(symbol, lots, area, figure, limit.least().dimension());
        return of(mean.assuming(INFERRED).below(limit), parts(lots)).blaming(notBelow(limit, lots, figure));
    }

    static <Q extends Quantity<Q>> List<Part> notBelow(
            Figure<Q> limit, List<Lot> lots, Function<Lot, Figure<Q>> figure) {
        return parts(lots.stream()
                .filter(lot -> figure.apply(lot).least().isAtLeast(limit.most()))
                .toList());
    }

    static List<Part> parts(List<Lot> lots) {
        return lots.stream().flatMap(lot -> lot.parts().stream()).toList();
    }

    Index named(String part) {
        return new Index(part, criterion, parts, culprits, remarks, unsure);
    }

    Index blaming(List<Part> worst) {
        return new Index(name, criterion, parts, worst, remarks, unsure);
    }

    Index remarking(String sentence) {
        return new Index(
                name,
                criterion,
                parts,
                culprits,
                Stream.concat(remarks.stream(), Stream.of(sentence)).toList(),
                unsure);
    }

    /** For a figure that reads IH. */
    Index inTheSun(Climate climate) {
        List<Aspect> aspects = parts.stream()
                .filter(part -> !part.shaded())
                .map(Part::aspect)
                .distinct()
                .toList();
        return new Index(name, criterion, parts, culprits, remarks, climate.reconstructedFor(aspects));
    }

    /** Says, of a failure, that shading could still be claimed. */
    Index creditingShade(Function<Part, Value<Ratio>> ki) {
        boolean unclaimed = parts.stream().map(ki).anyMatch(Skin.UNSHADED::equals);
        return unclaimed && criterion.verdict() == Verdict.FAIL
                ? remarking(
                        "Glazing with no shading-factor entered has no credit for shading (Ki 外遮陽係數, Appendix 2 附錄二).")
                : this;
    }

    Verdict verdict() {
        return isTooClose() ? Verdict.UNDETERMINED : criterion.verdict();
    }

    void write(Inspection check) {
        Draft finding = name.isEmpty() ? check.finding() : check.finding().part(name);
        finding.listing(Part.elements(parts));
        Optional<String> exemption = Coverage.exemption(check);
        if (exemption.isPresent()) {
            String figures = criterion.verdict() == Verdict.UNDETERMINED
                    ? ""
                    : " For information: " + criterion.sentence(check.units());
            finding.given(criterion).showing(criterion).doesNotApply(exemption.get() + figures);
            return;
        }
        Skin skin = Skin.of(check);
        finding.total().requires(criterion).restingOn(Part.surfaces(parts)).given(skin.assumed());
        parts.stream()
                .map(Part::room)
                .distinct()
                .map(skin.uses()::category)
                .filter(Value::isKnown)
                .forEach(finding::given);
        remarks.forEach(finding::remarking);
        if (isTooClose()) {
            finding.given(new Value.Unknown<>(unsure))
                    .inDoubt(
                            "That is too close to decide with an IH reconstructed from Table 8; enter it from Table 7.4 表7.4.");
        } else if (criterion.verdict() == Verdict.FAIL) {
            finding.highlighting(Part.elements(culprits));
        }
    }

    private boolean isTooClose() {
        double share =
                criterion.actual().most().base() / criterion.limit().least().base();
        return !unsure.isEmpty() && Math.abs(share - 1) <= Climate.RECONSTRUCTION_ERROR.base();
    }
}
