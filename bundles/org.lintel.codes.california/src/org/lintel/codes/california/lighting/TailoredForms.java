package org.lintel.codes.california.lighting;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lintel.model.Space;
import org.lintel.model.values.Input;
import org.lintel.rules.Cell;
import org.lintel.rules.Figure;
import org.lintel.rules.Worksheet;
import org.lintel.units.Factor;
import org.lintel.units.Length;

/** Forms LTG-4 and LTG-5, for the rooms that use the tailored method. */
record TailoredForms(LightingDesign lighting, List<Space> rooms) {
    List<Worksheet> all() {
        List<Allotment> general = lines(Allotment::isGeneral);
        List<Allotment> tasks = lines(line -> !line.isGeneral()
                && line.isFor(
                        Claims.Purpose.TASK,
                        Claims.Purpose.SALES_WALL,
                        Claims.Purpose.CHANDELIER,
                        Claims.Purpose.VALUABLES));
        List<Allotment> publicAreas =
                lines(line -> line.isFor(Claims.Purpose.PUBLIC_FLOOR_DISPLAY, Claims.Purpose.PUBLIC_WALL_DISPLAY));
        List<Allotment> floors = lines(line -> line.isFor(Claims.Purpose.FLOOR_DISPLAY));
        List<Allotment> walls = lines(line -> line.isFor(Claims.Purpose.WALL_DISPLAY));
        Worksheet.Section summary = new Worksheet.Section("Part 1: summary")
                .line("1. Categories A to D and gross sales floor", total(general))
                .line("2. Categories E to I and gross sales wall", total(tasks))
                .line(
                        "3. Displays",
                        total(Stream.of(publicAreas, floors, walls)
                                .flatMap(List::stream)
                                .toList()))
                .line("4. Total allowed watts", total(lines(line -> true)));
        List<Worksheet.Section> sections = Stream.of(
                        summary,
                        general(general),
                        claims("Part 2: categories E to I and gross sales wall", tasks),
                        claims("Part 2: public area displays", publicAreas),
                        claims("Part 3: sales feature floor displays", floors),
                        claims("Part 3: sales feature wall displays", walls))
                .filter(section -> section.rows().size() > 1)
                .toList();
        return List.of(
                LightingForms.form("LTG-4", "Tailored LPD summary and worksheet", sections),
                LightingForms.form("LTG-5", "Room cavity ratio worksheet", List.of(cavities())));
    }

    private Worksheet.Section general(List<Allotment> lines) {
        Worksheet.Section section = new Worksheet.Section(
                "Part 1: categories A to D and gross sales floor",
                "A Room",
                "B Task",
                "C Category",
                "D RCR",
                "E Floor area",
                "F Density",
                "G Allowed watts");
        lines.forEach(line -> section.row(
                LightingForms.room(line.room()),
                task(line),
                category(line),
                cavityRatio(line),
                Cell.of(line.area()),
                Cell.of(line.density()),
                Cell.of(line.allowed())));
        return LightingForms.total(section, "Total", Allotment.total("", lines));
    }

    private Worksheet.Section claims(String heading, List<Allotment> lines) {
        Worksheet.Section section = new Worksheet.Section(
                heading,
                "Room",
                "Task",
                "Category",
                "RCR",
                "Throw",
                "Height",
                "Area",
                "Density",
                "Allotted watts",
                "Luminaires",
                "Number",
                "Design watts",
                "Allowed watts");
        for (Allotment line : lines) {
            Claims.Claim claim = line.claim().orElseThrow();
            section.row(
                    LightingForms.room(line.room()),
                    task(line),
                    category(line),
                    cavityRatio(line),
                    length(claim, Claims.THROW),
                    length(claim, Claims.HEIGHT),
                    Cell.of(line.area()),
                    Cell.of(line.density()),
                    Cell.of(line.allotted()),
                    LightingForms.types(claim.luminaires()),
                    LightingForms.count(claim.luminaires()),
                    Cell.of(claim.watts()),
                    Cell.of(line.allowed()));
        }
        return LightingForms.total(section, "Total", Allotment.total("", lines));
    }

    private Worksheet.Section cavities() {
        RoomCavities cavities = new RoomCavities(lighting);
        Worksheet.Section section = new Worksheet.Section(
                "Rooms with a ratio of 3.5 or more",
                "A Room",
                "B Task",
                "C Area",
                "D Perimeter",
                "E Cavity height",
                "F RCR");
        for (Space room : rooms) {
            Figure<Factor> ratio = Tailoring.of(lighting).densities.cavityRatio(room);
            if (ratio.most().isAtLeast(Factor.PLAIN.of(3.5))) {
                section.row(
                        LightingForms.room(room),
                        LightingForms.row(lighting.function(room)),
                        Cell.of(lighting.floorArea(room)),
                        Cell.of(cavities.perimeter(room)),
                        Cell.of(cavities.cavityHeight(room)),
                        Cell.of(ratio));
            }
        }
        return section.note("The formula for any shape is used throughout; for a rectangle it gives 5H(L + W) ÷ LW.");
    }

    private List<Allotment> lines(Predicate<Allotment> such) {
        return rooms.stream()
                .flatMap(room -> Tailoring.of(lighting).in(room).stream())
                .filter(such)
                .toList();
    }

    private Cell task(Allotment line) {
        return line.claim()
                .map(claim -> Cell.of(claim.item().getName()))
                .orElseGet(() -> LightingForms.row(lighting.function(line.room())));
    }

    private Cell cavityRatio(Allotment line) {
        boolean used = line.category().cases().stream()
                .anyMatch(category -> category == Illuminance.E || category.compareTo(Illuminance.D) <= 0);
        return used ? Cell.of(Tailoring.of(lighting).densities.cavityRatio(line.room())) : Cell.BLANK;
    }

    private Cell length(Claims.Claim claim, Input<Length> input) {
        return lighting.design
                .value(claim.item(), input)
                .optional()
                .map(Cell::of)
                .orElse(Cell.BLANK);
    }

    private static Cell category(Allotment line) {
        return LightingForms.row(line.category().map(Illuminance::label));
    }

    private static Cell total(List<Allotment> lines) {
        return Cell.of(Allotment.total("", lines));
    }
}
