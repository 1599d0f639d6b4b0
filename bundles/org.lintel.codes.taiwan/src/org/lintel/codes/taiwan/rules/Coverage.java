package org.lintel.codes.taiwan.rules;

import java.util.Optional;
import java.util.Set;
import org.lintel.codes.taiwan.building.Category;
import org.lintel.codes.taiwan.building.Skin;
import org.lintel.codes.taiwan.building.Uses;
import org.lintel.design.Design;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.units.Area;
import org.lintel.units.Numbers;
import org.lintel.units.UnitSystem;

/** Whether the specification covers a building, under Art. 298(3) of the Building Technical Regulations. */
record Coverage(Value<Boolean> covered, String reason, Figure<Area> size) {
    /** The exemptions of the article, and a way to be checked regardless of them. */
    enum Claim {
        NONE,
        ALWAYS_CHECK,
        PLANT_ROOM,
        FACTORY,
        PRIVATE_WAREHOUSE,
        FARMHOUSE,
        ACCEPTED_STRUCTURE
    }

    static final Input<Claim> CLAIM =
            Input.setting("scope-exemption", "Exemption from the specification 免適用情形", Choice.of(Claim.class));
    static final Input<Area> SIZE = Input.setting(
            "above-ground-floor-area",
            "New or added floor area above ground 地面層以上樓地板面積",
            Amount.between(0, 1e7, Area.SQUARE_METRES));

    private static final Area LARGEST_FARMHOUSE = Area.SQUARE_METRES.of(500);

    static Coverage of(Inspection check) {
        return check.shared(Coverage.class, design -> of(design, Skin.of(check).uses()));
    }

    /** Why no rule applies, where that is so on the reviewer's word. */
    static Optional<String> exemption(Inspection check) {
        return outside(check).filter(reason -> !isOnlyMeasured(check));
    }

    /** Why no rule counts, whatever shows that. */
    static Optional<String> outside(Inspection check) {
        return of(check).covered.optional().orElse(true)
                ? Optional.empty()
                : Optional.of("The building is outside the scope of Art. 298(3) 不在第298條第3款適用範圍.");
    }

    /** The reason in full, with what to do about it. */
    static Optional<String> explanation(Inspection check) {
        String findings = isOnlyMeasured(check) ? " The findings show how it would fare, and do not count." : "";
        return outside(check)
                .map(outside -> outside + " " + of(check).reason + findings
                        + " To check it all the same, set scope-exemption to always-check.");
    }

    /** A model may be only a part of its building, so one that measures too small is still tested. */
    private static boolean isOnlyMeasured(Inspection check) {
        return !check.design().setting(SIZE).isKnown()
                && check.design().setting(CLAIM).optional().orElse(Claim.NONE) == Claim.NONE;
    }

    static void check(Inspection check) {
        Coverage coverage = of(check);
        Draft finding = check.finding().given(coverage.covered).given(coverage.size);
        if (!coverage.covered.isKnown()) {
            finding.undetermined(coverage.reason);
        } else if (coverage.covered.optional().orElseThrow()) {
            finding.passes(coverage.reason);
        } else {
            finding.total().doesNotApply(explanation(check).orElseThrow());
        }
    }

    private static Coverage of(Design design, Uses uses) {
        Area measured = uses.size(room -> true);
        Value<Area> size = design.setting(SIZE)
                .or(() -> measured.base() > 0
                        ? Value.of(measured, Source.geometry())
                                .assuming(
                                        "All of the model is new floor area, and no other building is joined to it, unless above-ground-floor-area is entered.")
                        : Value.missing(SIZE, design.building()));
        Figure<Area> figure = Figure.of("floor area above ground 地面層以上樓地板面積", size, Area.DIMENSION);
        Value<Claim> claim = design.setting(CLAIM);
        Claim claimed = claim.optional().orElse(Claim.NONE);
        if (claimed == Claim.ALWAYS_CHECK) {
            return new Coverage(
                    claim.map(any -> true), "The reviewer chose to check it, whatever its use and size.", figure);
        } else if (claimed == Claim.FARMHOUSE) {
            return bySize(size, LARGEST_FARMHOUSE, "A farmhouse 農舍", figure);
        } else if (claimed != Claim.NONE) {
            return new Coverage(
                    claim.map(any -> false),
                    "The reviewer claims the exemption " + Choice.word(claimed) + " of Art. 298(3).",
                    figure);
        }
        Value<Set<Category>> categories = uses.categories();
        Optional<Category> always = categories.optional().orElse(Set.of()).stream()
                .filter(Category::isAlwaysCovered)
                .findFirst();
        if (always.isPresent()) {
            return new Coverage(
                    categories.map(any -> true),
                    "A " + always.get().label() + " building is covered at any size.",
                    figure);
        }
        Coverage bySize =
                bySize(size, Uses.THRESHOLD, "A building that is not residential, a school or a large space", figure);
        return bySize.covered.optional().orElse(false)
                ? bySize
                : new Coverage(
                        bySize.covered.with(categories, Source.code("Art. 298(3)"), (no, any) -> no),
                        bySize.reason,
                        figure);
    }

    private static Coverage bySize(Value<Area> size, Area threshold, String building, Figure<Area> figure) {
        String own = size.optional()
                .map(area -> "this has " + Numbers.format(area.in(Area.SQUARE_METRES), 5) + " m².")
                .orElse("no floor could be measured.");
        return new Coverage(
                size.map(area -> !area.isAtMost(threshold)),
                building + " is covered when it has over " + threshold.format(UnitSystem.SI)
                        + " of floor above ground; " + own,
                figure);
    }
}
