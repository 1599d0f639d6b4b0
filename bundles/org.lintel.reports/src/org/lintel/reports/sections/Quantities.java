package org.lintel.reports.sections;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.markups.Names;
import org.lintel.model.Element;
import org.lintel.model.Facing;
import org.lintel.model.Luminaire;
import org.lintel.model.Measure;
import org.lintel.model.Space;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Value;
import org.lintel.reports.Aspect;
import org.lintel.reports.RoomLighting;
import org.lintel.reports.content.Block;
import org.lintel.reports.content.Cell;
import org.lintel.reports.content.Section;
import org.lintel.reports.content.Table;
import org.lintel.reports.content.Table.Column;
import org.lintel.reports.content.Table.Row;
import org.lintel.rules.EnergyCode;
import org.lintel.units.Airflow;
import org.lintel.units.Area;
import org.lintel.units.Power;
import org.lintel.units.Quantity;
import org.lintel.units.Volume;

/** The take-off: the envelope by aspect and by construction, the rooms, and the luminaires. */
record Quantities(Dossier dossier) {

    private record Construction(SurfaceKind kind, Facing facing, String type, List<Stated> values) {}

    private record Lamp(String type, List<Stated> values) {}

    Section section() {
        List<Block> blocks = new ArrayList<>();
        Footnotes sources = new Footnotes();
        Stream.of(
                        envelope(),
                        constructions(sources),
                        luminaires(sources),
                        sources.table("Sources of these values"),
                        rooms(),
                        roomSources())
                .forEach(table -> blocks.addAll(table.unlessEmpty()));
        return new Section("Take-off", blocks);
    }

    private Table envelope() {
        List<Column> columns = new ArrayList<>(Table.headed("Kind", "Facing"));
        Stream.of(Aspect.values())
                .forEach(aspect -> columns.add(dossier.column(Words.capitalised(aspect.word()), Area.DIMENSION)));
        columns.add(dossier.column("Total", Area.DIMENSION));
        List<Row> rows = new ArrayList<>();
        for (List<Surface> surfaces : Words.grouped(
                        surfaces(), surface -> List.of(surface.getKind(), surface.getFacing()))
                .values()) {
            List<Cell> cells = new ArrayList<>(List.of(
                    Cell.of(Words.capitalised(surfaces.get(0).getKind().getLiteral())),
                    Cell.of(surfaces.get(0).getFacing().getLiteral())));
            Map<Aspect, List<Surface>> sides = Words.grouped(surfaces, Aspect::of);
            Stream.of(Aspect.values())
                    .forEach(aspect -> cells.add(sides.containsKey(aspect) ? area(sides.get(aspect)) : Cell.EMPTY));
            cells.add(area(surfaces));
            rows.add(Row.of(cells));
        }
        Measure measure = dossier.result().code().map(EnergyCode::measure).orElse(Measure.OUTSIDE);
        return new Table("Envelope", columns, rows)
                .noting(
                        "Net areas, measured to the "
                                + (measure == Measure.CENTRE_LINE ? "centre lines" : measure.getLiteral() + " faces")
                                + ". Gross wall is wall, window and door together. Each aspect here is a quarter of the compass; a code may divide it otherwise.");
    }

    private Table constructions(Footnotes sources) {
        Map<SurfaceKind, List<Input<?>>> inputs = new EnumMap<>(SurfaceKind.class);
        SurfaceKind.VALUES.forEach(kind -> inputs.put(kind, Stated.inputs(dossier, Scope.of(kind))));
        List<Row> rows = Words.grouped(
                        surfaces(),
                        surface -> new Construction(
                                surface.getKind(),
                                surface.getFacing(),
                                typeOf(element(surface)),
                                Stated.all(dossier, surface, inputs.get(surface.getKind()))))
                .entrySet()
                .stream()
                .map(group -> Row.of(
                        Cell.of(
                                Words.capitalised(group.getKey().kind().getLiteral()),
                                group.getKey().facing().getLiteral()),
                        Cell.of(group.getKey().type()),
                        Cell.count(group.getValue().stream()
                                .map(Quantities::element)
                                .distinct()
                                .count()),
                        area(group.getValue()),
                        sources.cite(group.getKey().values())))
                .toList();
        List<Column> columns = new ArrayList<>(Table.headed("Kind", "Type", "Count"));
        columns.add(dossier.column("Area", Area.DIMENSION));
        columns.addAll(Table.headed("Values [source]"));
        return new Table("Constructions", columns, rows);
    }

    private Table rooms() {
        Design design = dossier.design();
        List<Column> columns = new ArrayList<>(Table.headed("Storey", "Room", "Use", "Conditioning"));
        columns.addAll(List.of(
                dossier.column("Area", Area.DIMENSION),
                dossier.column("Volume", Volume.DIMENSION),
                dossier.column("Lighting", Power.DIMENSION),
                new Column("People", ""),
                dossier.column("Outdoor air", Airflow.DIMENSION)));
        List<Row> rows = design.elements(Space.class).stream()
                .sorted(Comparator.comparing(
                                (Space room) -> dossier.building().getStoreys().indexOf(room.getStorey()))
                        .thenComparing(room -> Names.of(room)))
                .map(room -> Row.of(
                        Cell.of(Words.storey(room)),
                        Cell.of(Names.of(room)),
                        Cell.of(design.value(room, Inputs.SPACE_USE)
                                .optional()
                                .map(Choice::word)
                                .orElse("")),
                        Cell.of(Choice.word(design.conditioning(room).value())),
                        amount(design.value(room, Inputs.FLOOR_AREA)),
                        amount(design.value(room, Inputs.VOLUME)),
                        amount(RoomLighting.of(room, design)),
                        amount(design.value(room, Inputs.OCCUPANTS)),
                        amount(design.value(room, Inputs.OUTDOOR_AIR))))
                .toList();
        return new Table("Rooms", columns, rows).noting("An empty cell is not known.");
    }

    private Table roomSources() {
        List<Input<?>> inputs = Stated.inputs(dossier, Scope.SPACE);
        List<Stated> values = dossier.design().elements(Space.class).stream()
                .flatMap(room -> Stated.all(dossier, room, inputs).stream())
                .sorted(Comparator.comparing(stated -> inputs.indexOf(stated.input())))
                .toList();
        List<Row> rows =
                Words.grouped(
                                values,
                                stated ->
                                        List.of(stated.input(), stated.source().kind()))
                        .values()
                        .stream()
                        .map(alike -> Row.of(
                                Cell.of(alike.get(0).input().label()),
                                Cell.count(alike.size()),
                                Cell.of(Words.some(
                                        alike.stream()
                                                .map(stated -> stated.source().detail())
                                                .distinct()
                                                .toList(),
                                        3,
                                        "; "))))
                        .toList();
        return new Table("Sources of the rooms' values", Table.headed("Value", "Rooms", "Source"), rows);
    }

    private Table luminaires(Footnotes sources) {
        List<Input<?>> inputs = Stated.inputs(dossier, Scope.LUMINAIRE);
        List<Row> rows = Words.grouped(
                        dossier.design().elements(Luminaire.class),
                        lamp -> new Lamp(typeOf(lamp), Stated.all(dossier, lamp, inputs)))
                .entrySet()
                .stream()
                .map(group -> Row.of(
                        Cell.of(group.getKey().type()),
                        Cell.count(group.getValue().size()),
                        sources.cite(group.getKey().values())))
                .toList();
        return new Table("Luminaires", Table.headed("Type", "Count", "Values [source]"), rows);
    }

    private List<Surface> surfaces() {
        return dossier.design().surfaces().stream()
                .sorted(Comparator.comparing(Surface::getFacing).thenComparing(Surface::getKind))
                .toList();
    }

    /** The element whose values apply. */
    private static Element element(Surface surface) {
        return surface.getBoundary().getLayers().stream()
                .findFirst()
                .orElse(surface.getBoundary().getElement());
    }

    private static String typeOf(Element element) {
        return Objects.requireNonNullElse(
                Words.type(element), element.getParent() == null ? "No type" : typeOf(element.getParent()));
    }

    private Cell area(List<Surface> surfaces) {
        return dossier.cell(surfaces.stream().map(Surface::getArea).reduce(Area.ZERO, Area::plus));
    }

    private Cell amount(Value<? extends Quantity<?>> value) {
        return dossier.cell(value.optional().orElse(null));
    }
}
