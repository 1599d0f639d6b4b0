package org.lintel.reports.sections;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.markups.Names;
import org.lintel.model.Finding;
import org.lintel.model.Space;
import org.lintel.model.Surface;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.SurfaceKinds;
import org.lintel.model.values.Value;
import org.lintel.reports.RoomLighting;
import org.lintel.reports.content.Cell;
import org.lintel.reports.content.Table;
import org.lintel.reports.content.Table.Column;
import org.lintel.reports.content.Table.Row;
import org.lintel.revisions.Comparison;
import org.lintel.units.Angle;
import org.lintel.units.Area;
import org.lintel.units.Dimension;
import org.lintel.units.Quantity;
import org.lintel.units.Ratio;
import org.lintel.units.UnitSystem;
import org.lintel.units.Volume;

/** The findings and the take-off for a spreadsheet: unrounded, in SI, and again in inch-pound units where those are shown. */
record Schedules(Dossier dossier) {

    /** Builds a table a column at a time. */
    private final class Schedule<T> {
        private final List<Column> columns = new ArrayList<>();
        private final List<Function<T, Cell>> cells = new ArrayList<>();

        Schedule<T> cell(String heading, Function<T, Cell> cell) {
            return add(new Column(heading, ""), cell);
        }

        Schedule<T> text(String heading, Function<T, String> text) {
            return cell(heading, item -> Cell.of(text.apply(item)));
        }

        Schedule<T> amount(String heading, Dimension<?> dimension, Function<T, Quantity<?>> amount) {
            for (UnitSystem units : systems()) {
                Column column = Column.of(heading, dimension, units);
                if (!columns.contains(column)) {
                    add(column, item -> Cell.of(amount.apply(item), units));
                }
            }
            return this;
        }

        <Q extends Quantity<Q>> Schedule<T> sourced(Input<Q> input, Function<T, Value<Q>> value) {
            amount(
                    input.key(),
                    input.type().dimension().orElseThrow(),
                    item -> value.apply(item).optional().orElse(null));
            return text(
                    input.key() + " source",
                    item -> value.apply(item)
                            .known()
                            .map(known -> known.source().detail())
                            .orElse(""));
        }

        private Schedule<T> add(Column column, Function<T, Cell> cell) {
            columns.add(column);
            cells.add(cell);
            return this;
        }

        Table of(String title, List<T> items) {
            return new Table(
                    title,
                    columns,
                    items.stream()
                            .map(item -> Row.of(
                                    cells.stream().map(cell -> cell.apply(item)).toList()))
                            .toList());
        }
    }

    List<Table> tables() {
        return dossier.result().code().isPresent()
                ? List.of(findings(), surfaces(), spaces())
                : List.of(surfaces(), spaces());
    }

    private List<UnitSystem> systems() {
        return Stream.of(UnitSystem.SI, dossier.units()).distinct().toList();
    }

    private Table findings() {
        Map<Finding, String> numbers = new HashMap<>();
        dossier.failures()
                .forEach(failure ->
                        failure.findings().forEach(finding -> numbers.put(finding, dossier.number(failure))));
        Schedule<Finding> schedule = new Schedule<Finding>()
                .text("id", Comparison::id)
                .text("rule", Finding::getRule)
                .text("title", Finding::getTitle)
                .text("clause", Finding::getClause)
                .text("system", finding -> finding.getSystem().getLiteral())
                .text("path", Finding::getPath)
                .text("governing", finding -> finding.isGoverning() ? "yes" : "no")
                .cell("verdict", finding -> Cell.of(finding.getVerdict()))
                .text("failure", numbers::get)
                .text("name", finding -> Names.of(finding.getElements()));
        if (dossier.result().revision().isPresent()) {
            schedule.text("change", finding -> Choice.word(finding.getChange()));
        }
        for (UnitSystem units : systems()) {
            String suffix = units == UnitSystem.SI ? "" : " (I-P)";
            schedule.cell("actual" + suffix, finding -> Cell.of(finding.getActual(), units))
                    .cell("limit" + suffix, finding -> Cell.of(finding.getLimit(), units))
                    .text("unit" + suffix, finding -> unit(finding, units));
        }
        return schedule.amount("margin", Ratio.DIMENSION, Finding::getMargin)
                .text("message", Finding::getMessage)
                .text("remedy", Finding::getRemedy)
                .text(
                        "missing",
                        finding -> finding.getMissing().stream()
                                .map(need -> need.input().key())
                                .distinct()
                                .collect(Collectors.joining(", ")))
                .text("assumptions", finding -> String.join(" ", finding.getAssumptions()))
                .text("waiver", Finding::getWaiver)
                .text("elements", finding -> String.join(" ", Comparison.elements(finding)))
                .of("Findings", dossier.result().assessment().getFindings());
    }

    private static String unit(Finding finding, UnitSystem units) {
        Quantity<?> amount = finding.getActual() == null ? finding.getLimit() : finding.getActual();
        return amount == null ? "" : amount.dimension().unit(units).symbol();
    }

    private Table surfaces() {
        Design design = dossier.design();
        return new Schedule<Surface>()
                .text("guid", surface -> surface.getBoundary().getElement().getGuid())
                .text("name", Surface::getName)
                .text("type", surface -> Words.type(surface.getBoundary().getElement()))
                .text("storey", surface -> Words.storey(surface.getBoundary().getElement()))
                .text("room", surface -> surface.getRoom() == null ? "" : Names.of(surface.getRoom()))
                .text("kind", surface -> surface.getKind().getLiteral())
                .text("facing", surface -> surface.getFacing().getLiteral())
                .amount("area", Area.DIMENSION, Surface::getArea)
                .amount("azimuth", Angle.DIMENSION, Surface::getAzimuth)
                .amount("tilt", Angle.DIMENSION, Surface::getTilt)
                .sourced(Inputs.U_VALUE, surface -> design.value(surface, Inputs.U_VALUE))
                .sourced(
                        Inputs.SHGC,
                        surface -> SurfaceKinds.isGlazed(surface.getKind())
                                ? design.value(surface, Inputs.SHGC)
                                : Value.missing(Inputs.SHGC, surface))
                .of("Surfaces", design.surfaces());
    }

    private Table spaces() {
        Design design = dossier.design();
        return new Schedule<Space>()
                .text("guid", Space::getGuid)
                .text("name", Space::getName)
                .text("long name", Space::getLongName)
                .text("storey", Words::storey)
                .text(
                        "use",
                        room -> design.value(room, Inputs.SPACE_USE)
                                .optional()
                                .map(Choice::word)
                                .orElse(""))
                .text(
                        "conditioning",
                        room -> Choice.word(design.conditioning(room).value()))
                .amount(
                        "area",
                        Area.DIMENSION,
                        room -> design.value(room, Inputs.FLOOR_AREA).optional().orElse(null))
                .amount(
                        "volume",
                        Volume.DIMENSION,
                        room -> design.value(room, Inputs.VOLUME).optional().orElse(null))
                .sourced(Inputs.LIGHTING_WATTS, room -> RoomLighting.of(room, design))
                .sourced(Inputs.OCCUPANTS, room -> design.value(room, Inputs.OCCUPANTS))
                .sourced(Inputs.OUTDOOR_AIR, room -> design.value(room, Inputs.OUTDOOR_AIR))
                .of("Spaces", design.elements(Space.class));
    }
}
