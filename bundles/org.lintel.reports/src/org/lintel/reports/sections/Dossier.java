package org.lintel.reports.sections;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.lintel.design.Catalogue;
import org.lintel.design.Design;
import org.lintel.markups.Failure;
import org.lintel.model.Building;
import org.lintel.model.Markup;
import org.lintel.reports.Digest;
import org.lintel.reports.Result;
import org.lintel.reports.content.Cell;
import org.lintel.reports.content.Paper;
import org.lintel.reports.content.Table;
import org.lintel.rules.EnergyCode;
import org.lintel.units.Dimension;
import org.lintel.units.Quantity;
import org.lintel.units.UnitSystem;

/**
 * What the sections of one report share.
 *
 * @param failures in the order of their numbers
 * @param markups in the order of their numbers; without those that only repeat a failure
 */
record Dossier(Result result, UnitSystem units, Digest digest, List<Failure> failures, List<Markup> markups) {

    /** What exporters write when nobody named the project. */
    private static final Pattern PLACEHOLDER = Pattern.compile(
            "(?iu)|\\d+|default( \\w+)?|(my )?(project|building)( name| number)?|projekt(name|nummer)?");

    Dossier(Result result) {
        this(
                result,
                result.units(),
                new Digest(result),
                Failure.of(result.assessment()),
                result.markups().stream().filter(Dossier::saysMore).toList());
    }

    private static boolean saysMore(Markup markup) {
        return !markup.isAutomatic()
                || !Set.of("Open", "Waived").contains(Objects.toString(markup.getStatus()))
                || !markup.getComments().isEmpty()
                || markup.getAssignee() != null
                || markup.getViewpoints().stream()
                        .anyMatch(view -> !view.drawings().isEmpty());
    }

    Design design() {
        return result.design();
    }

    Building building() {
        return design().building();
    }

    Catalogue catalogue() {
        return result.code().map(EnergyCode::catalogue).orElse(Catalogue.common());
    }

    Paper paper() {
        return Paper.usedWith(units);
    }

    String project() {
        String name = Objects.toString(building().getName(), "").strip();
        return PLACEHOLDER.matcher(name).matches() && !building().getFiles().isEmpty()
                ? Words.name(building().getFiles().get(0)).replaceFirst("\\.[^.]*$", "")
                : name;
    }

    String number(Failure failure) {
        return "F" + (failures.indexOf(failure) + 1);
    }

    String number(Markup markup) {
        return "M" + (markups.indexOf(markup) + 1);
    }

    Cell cell(Quantity<?> amount) {
        return Cell.of(amount, units);
    }

    Table.Column column(String heading, Dimension<?> dimension) {
        return Table.Column.of(heading, dimension, units);
    }
}
