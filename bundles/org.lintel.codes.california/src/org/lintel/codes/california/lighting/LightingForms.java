package org.lintel.codes.california.lighting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Luminaire;
import org.lintel.model.Space;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Value;
import org.lintel.rules.Cell;
import org.lintel.rules.Figure;
import org.lintel.rules.Worksheet;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Rooms;
import org.lintel.units.Area;
import org.lintel.units.Count;
import org.lintel.units.Power;

/**
 * Forms LTG-1 part 2, LTG-2 and LTG-3, and those of the tailored method where it is used.
 *
 * @param method empty under the performance approach
 */
record LightingForms(LightingDesign lighting, Optional<Method> method) {
    List<Worksheet> all() {
        List<Allowances.Budget> budgets =
                method.map(Allowances.of(lighting)::by).orElse(List.of());
        List<Worksheet> forms = new ArrayList<>();
        forms.add(form(
                "LTG-1 part 2",
                "Installed lighting and controls",
                List.of(schedule(), mandatoryControls(), controlsForCredit())));
        List<Worksheet.Section> summary = new ArrayList<>(List.of(actualPower()));
        budgets.forEach(budget -> summary.addAll(allowedPower(budget)));
        forms.add(form("LTG-2", "Lighting compliance summary", summary));
        if (!credits().isEmpty()) {
            forms.add(form("LTG-3", "Lighting controls credit worksheet", List.of(creditWorksheet())));
        }
        budgets.stream()
                .filter(budget -> budget.method() == Method.TAILORED)
                .forEach(budget ->
                        forms.addAll(new TailoredForms(lighting, LightingDesign.spaces(budget.rooms())).all()));
        return forms;
    }

    static Worksheet form(String id, String title, List<Worksheet.Section> sections) {
        return new Worksheet(id, title, BuildingSystem.LIGHTING, sections);
    }

    static Cell room(Space room) {
        String quoted = Rooms.name(room);
        return Cell.of(quoted.substring(1, quoted.length() - 1));
    }

    static Cell row(OneOf<String> rows) {
        return rows.cases().size() > 4 ? new Cell.Unknown() : Cell.of(String.join(" or ", rows.cases()));
    }

    static Cell types(List<Luminaire> luminaires) {
        return Cell.of(
                luminaires.stream().map(LuminairePower::typeName).distinct().collect(Collectors.joining("; ")));
    }

    static Cell count(List<Luminaire> luminaires) {
        return luminaires.isEmpty() ? Cell.BLANK : Cell.of(Count.EACH.of(luminaires.size()));
    }

    private Worksheet.Section schedule() {
        Worksheet.Section section = new Worksheet.Section(
                "Installed lighting schedule",
                "Luminaire",
                "Fitting",
                "Exempt use",
                "Watts each",
                "Source of the watts");
        for (List<Luminaire> alike : luminaireTypes()) {
            Luminaire first = alike.get(0);
            Value<Power> rated = lighting.luminaires.rated(first);
            section.row(
                    types(alike),
                    Cell.of(Choice.word(lighting.luminaires.fitting(first))),
                    lighting.luminaires.isExempt(first).is(true)
                            ? Cell.of(Choice.word(lighting.luminaires.use(first)))
                            : Cell.BLANK,
                    Cell.of(rated),
                    Cell.of(rated.known().map(known -> known.source().detail()).orElse("")));
        }
        return section.note("Lamps and ballasts are named only where the watts were picked from Table B-11.");
    }

    private Worksheet.Section mandatoryControls() {
        Worksheet.Section section =
                new Worksheet.Section("Mandatory automatic controls", "Control", "Type", "Spaces controlled");
        lighting.controls.all().stream()
                .filter(control -> control.type().shutsOff())
                .forEach(control -> section.row(
                        Cell.of(control.item().getName()),
                        Cell.of(Choice.word(control.type())),
                        Cell.of(control.rooms().stream().map(Rooms::name).collect(Collectors.joining(", ")))));
        return section;
    }

    private Worksheet.Section controlsForCredit() {
        Worksheet.Section section =
                new Worksheet.Section("Controls for credit", "Location", "Control", "Type", "Luminaires", "Number");
        credits()
                .forEach(credit -> section.row(
                        room(credit.room()),
                        Cell.of(ControlCredits.names(credit.load())),
                        controlTypes(credit),
                        types(credit.luminaires()),
                        count(credit.luminaires())));
        return section;
    }

    private Worksheet.Section actualPower() {
        Worksheet.Section section = new Worksheet.Section(
                "Actual lighting power", "Luminaire", "Number", "Watts each", "Table B-11 default", "Total watts");
        for (List<Luminaire> alike : luminaireTypes()) {
            Value<Power> each = lighting.luminaires.counted(alike.get(0));
            boolean isDefault = each.known()
                    .filter(known -> known.source().detail().contains("Table B-11"))
                    .isPresent();
            section.row(
                    types(alike),
                    count(alike),
                    Cell.of(each),
                    Cell.of(isDefault ? "yes" : "no"),
                    Cell.of(lighting.luminaires.sum("", alike)));
        }
        lighting.installed.rooms().stream()
                .filter(room -> lighting.itemised(room.space()).isEmpty())
                .forEach(room -> section.row(
                        Cell.of("All lighting in " + Rooms.name(room.space())),
                        Cell.BLANK,
                        Cell.BLANK,
                        Cell.BLANK,
                        Cell.of(room.power())));
        Figure<Power> credit = ControlCredits.of(lighting).saving("", credits());
        total(section, "Subtotal", lighting.installed.total());
        total(section, "Less control credit (LTG-3)", credit);
        return total(
                section,
                "Adjusted actual watts",
                Allowances.of(lighting).by(Method.AREA_CATEGORY).get(0).actual());
    }

    private List<Worksheet.Section> allowedPower(Allowances.Budget budget) {
        Allowances allowances = Allowances.of(lighting);
        String heading = "Allowed lighting power: " + budget.method().id()
                + (budget.part().isEmpty() ? "" : " (" + budget.part() + ")");
        Worksheet.Section section = new Worksheet.Section(heading, "Category", "Density", "Area", "Allowed watts");
        switch (budget.method()) {
            case COMPLETE_BUILDING -> whole(section, allowances.wholeBuilding());
            case TENANT_SPACE ->
                Tenants.of(lighting)
                        .in(LightingDesign.spaces(budget.rooms()))
                        .forEach(tenant -> whole(section, allowances.wholeTenant(tenant)));
            case AREA_CATEGORY, MIXED -> areaCategories(section, budget);
            case TAILORED -> section.note("From line 4 of LTG-4.");
        }
        return List.of(
                total(section, "Total allowed watts", budget.allowed()),
                new Worksheet.Section("Result" + (budget.part().isEmpty() ? "" : ": " + budget.part()))
                        .line("Adjusted actual watts", Cell.of(budget.actual()))
                        .line("Allowed watts", Cell.of(budget.allowed()))
                        .line(
                                "Actual within allowed",
                                Cell.of(budget.criterion().verdict())));
    }

    private static void whole(Worksheet.Section section, Allowances.Whole whole) {
        section.row(row(whole.type()), Cell.of(whole.density()), Cell.of(whole.area()), Cell.of(whole.allowed()));
    }

    private void areaCategories(Worksheet.Section section, Allowances.Budget budget) {
        Allowances allowances = Allowances.of(lighting);
        budget.rooms().stream()
                .collect(Collectors.groupingBy(
                        room -> lighting.function(room.space()).cases(), LinkedHashMap::new, Collectors.toList()))
                .forEach((function, rooms) -> {
                    Figure<Area> area = Figure.sum(
                            "",
                            rooms.stream()
                                    .map(room -> room.counted(lighting.floorArea(room.space())))
                                    .toList(),
                            Area.DIMENSION);
                    whole(
                            section,
                            new Allowances.Whole(
                                    OneOf.of(function),
                                    allowances.areaCategoryDensity(rooms.get(0).space()),
                                    area));
                });
        budget.rooms().stream()
                .flatMap(room -> allowances.lines(Method.AREA_CATEGORY, room.space()).stream())
                .forEach(line -> section.row(
                        Cell.of("Chandeliers in " + Rooms.name(line.room())),
                        Cell.BLANK,
                        Cell.BLANK,
                        Cell.of(line.allowed())));
    }

    private Worksheet.Section creditWorksheet() {
        Worksheet.Section section = new Worksheet.Section(
                "Control credits",
                "A Room",
                "B Control",
                "C Reference",
                "D Room area",
                "E Glazing ratio",
                "F VLT",
                "G Controlled watts",
                "H Factor",
                "I Credit");
        for (ControlCredits.Credit credit : credits()) {
            Space room = credit.room();
            Optional<Daylight.Through> daylit = credit.load().daylit().stream()
                    .findFirst()
                    .filter(any -> credit.load().controls().stream()
                            .anyMatch(control -> control.type().followsDaylight()));
            section.row(
                    room(room),
                    controlTypes(credit),
                    Cell.of(ControlCredits.names(credit.load())),
                    Cell.of(lighting.floorArea(room)),
                    daylit.map(through -> Cell.of(lighting.daylight.ratio(room, through)))
                            .orElse(Cell.BLANK),
                    daylit.map(through -> Cell.of(lighting.daylight.transmittance(room, through)))
                            .orElse(Cell.BLANK),
                    Cell.of(credit.watts()),
                    Cell.of(credit.factor()),
                    Cell.of(credit.saving()));
        }
        return total(
                section, "Total control credit", ControlCredits.of(lighting).saving("", credits()));
    }

    /** A last row, with its amount in the last column. */
    static Worksheet.Section total(Worksheet.Section section, String label, Figure<Power> watts) {
        List<Cell> cells = new ArrayList<>(Collections.nCopies(section.columns().size(), Cell.BLANK));
        cells.set(0, Cell.of(label));
        cells.set(cells.size() - 1, Cell.of(watts));
        return section.total(cells.toArray(Cell[]::new));
    }

    private List<ControlCredits.Credit> credits() {
        return ControlCredits.of(lighting).byRoom().values().stream()
                .flatMap(List::stream)
                .filter(credit -> credit.saving().most().base() > 0)
                .toList();
    }

    private static Cell controlTypes(ControlCredits.Credit credit) {
        return Cell.of(credit.load().controls().stream()
                .map(control -> Choice.word(control.type()))
                .distinct()
                .collect(Collectors.joining(" and ")));
    }

    private List<List<Luminaire>> luminaireTypes() {
        record Kind(String name, Optional<Value.Known<Power>> counted, Optional<Power> rated) {}
        LuminairePower power = lighting.luminaires;
        return List.copyOf(lighting.installed.luminaires().stream()
                .collect(Collectors.groupingBy(
                        luminaire -> new Kind(
                                LuminairePower.typeName(luminaire),
                                power.counted(luminaire).known(),
                                power.rated(luminaire).optional()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    }
}
