package org.lintel.codes.taiwan.rules;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.codes.taiwan.building.Category;
import org.lintel.codes.taiwan.building.Lot;
import org.lintel.codes.taiwan.building.Part;
import org.lintel.model.Assessment;
import org.lintel.model.values.Input;
import org.lintel.model.values.Source;
import org.lintel.rules.Cell;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.Worksheet;
import org.lintel.rules.Worksheet.Section;
import org.lintel.rules.kit.Chapter;

/** AWSG, the index of schools and large-space buildings: clause 9.3. */
public final class SchoolsAndHalls implements Chapter {
    @Override
    public List<Rule> rules() {
        List<Rule> schools = Clause.forCategory(
                Category.SCHOOL,
                new Clause("awsg.school", "9.3.5", "(27)(28)", "Window solar gain AWSG of a school 學校類窗面平均日射取得量")
                        .limit(check -> SchoolGain.of(check).indices()),
                new Clause("awsg.school-windows", "9.3.6.2", "", "School windows left out 不列入計算之開窗")
                        .derived(SchoolsAndHalls::leftOut));
        List<Rule> halls = Clause.forCategory(
                Category.LARGE_SPACE,
                new Clause("awsg.large", "9.3.5", "(27)-(29)", "Window solar gain AWSG of a large space 大型空間類窗面平均日射取得量")
                        .limit(check -> LargeSpaceGain.of(check).indices()),
                new Clause("awsg.large-sealed-spaces", "9.3.4", "", "Sealed spaces 外殼熱性能固定之大空調空間")
                        .derived(check -> SealedSpaces.check(check, Category.LARGE_SPACE)));
        return Stream.concat(schools.stream(), halls.stream()).toList();
    }

    @Override
    public List<Input<?>> declared() {
        return List.of(SchoolGain.CORRIDOR_DEPTH, SchoolGain.CENTRAL_CORRIDOR);
    }

    @Override
    public List<Worksheet> worksheets(Inspection check, Assessment assessment) {
        List<Worksheet> sheets = new ArrayList<>();
        if (Sheets.isDue(check, assessment, Category.SCHOOL)) {
            SchoolGain school = SchoolGain.of(check);
            Section leftOut =
                    new Section("Left out 不列入計算", Sheets.CONSTRUCTION, Sheets.FACING, Sheets.AREA, "Reason 理由");
            school.leftOut()
                    .forEach((reason, windows) -> Lot.byAspect(windows)
                            .forEach(lot -> leftOut.row(
                                    Sheets.construction(lot),
                                    Sheets.facing(lot),
                                    Cell.of(lot.area()),
                                    Cell.of(reason))));
            sheets.add(Sheets.sheet(
                    "E",
                    "Window solar gain of a school 學校類 AWSG",
                    school.gain().table(),
                    leftOut,
                    Sheets.results(check, school.indices())));
        }
        if (Sheets.isDue(check, assessment, Category.LARGE_SPACE)) {
            LargeSpaceGain hall = LargeSpaceGain.of(check);
            sheets.add(Sheets.sheet(
                    "F",
                    "Window solar gain of a large space 大型空間類 AWSG",
                    SealedSpaces.table(check, Category.LARGE_SPACE),
                    hall.gain().table(),
                    hall.facade().areas("AWR"),
                    Sheets.results(check, hall.indices())));
        }
        return sheets;
    }

    private static void leftOut(Inspection check) {
        SchoolGain.of(check)
                .leftOut()
                .forEach((reason, windows) -> windows.stream()
                        .collect(Collectors.groupingBy(
                                window -> window.surface().getBoundary().getElement(),
                                LinkedHashMap::new,
                                Collectors.toList()))
                        .forEach((element, parts) -> check.finding(element)
                                .states(Figure.exactly(
                                        "window area left out 不列入計算", Part.area(parts), Source.geometry()))
                                .remarking("Reason: " + reason + ".")));
    }
}
