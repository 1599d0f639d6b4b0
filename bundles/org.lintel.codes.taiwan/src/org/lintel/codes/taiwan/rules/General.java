package org.lintel.codes.taiwan.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.codes.taiwan.building.Category;
import org.lintel.codes.taiwan.building.Room;
import org.lintel.codes.taiwan.building.Skin;
import org.lintel.codes.taiwan.building.Strays;
import org.lintel.codes.taiwan.building.TaiwanInputs;
import org.lintel.codes.taiwan.building.UseGroup;
import org.lintel.codes.taiwan.building.Uses;
import org.lintel.codes.taiwan.climate.Climate;
import org.lintel.codes.taiwan.climate.Station;
import org.lintel.model.Assessment;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Verdict;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Value;
import org.lintel.rules.Cell;
import org.lintel.rules.CompliancePath;
import org.lintel.rules.Draft;
import org.lintel.rules.Eligibility;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.Verdicts;
import org.lintel.rules.Worksheet;
import org.lintel.rules.Worksheet.Section;
import org.lintel.rules.advice.Lever;
import org.lintel.rules.kit.Chapter;
import org.lintel.units.Ratio;

/** Scope, paths, mixed uses and documents: clause 5. */
public final class General implements Chapter {

    @Override
    public List<Rule> rules() {
        return List.of(
                Rule.computed(
                        Clause.PREFIX + "gen.scope",
                        "Art. 298(3) 第298條第3款",
                        "Scope 適用範圍",
                        BuildingSystem.ENVELOPE,
                        Coverage::check),
                new Clause("gen.path", "5.1, 7.1", "", "Path for the altitude 依海拔選用規範").computed(General::path),
                new Clause("gen.mixed-use", "5.2, 9.1.1", "", "Mixed uses 混合用途")
                        .computed(General::mixedUse)
                        .on(Paths.WHOLE_ENVELOPE),
                new Clause(
                                "gen.documents",
                                "6.3, 7.2, 8.5, 9.1.8, 9.2.5, 9.3.7",
                                "",
                                "Calculation report and forms 計算書及附件")
                        .attestation());
    }

    @Override
    public List<Input<?>> declared() {
        return Stream.of(Climate.declared(), TaiwanInputs.ALL, List.<Input<?>>of(Coverage.CLAIM, Coverage.SIZE))
                .flatMap(List::stream)
                .toList();
    }

    /** A school's AWSG and Req yield to shading alone. Deep louvres are taken to let in no less than 0.3. */
    @Override
    public List<Lever<?>> levers() {
        return List.of(Lever.to(Inputs.SHADING_FACTOR, Scope.WINDOW, Ratio.FRACTION.of(0.3))
                .from(Ratio.FRACTION.of(1)));
    }

    @Override
    public List<CompliancePath> paths() {
        return Paths.ALL;
    }

    @Override
    public List<Worksheet> worksheets(Inspection check, Assessment assessment) {
        Uses uses = Skin.of(check).uses();
        Value<Station> station = Sheets.climate(check).station();
        Section header = new Section("Building and site 建築物及基地")
                .line("Use group 建築類組", Sheets.text(uses.group().map(UseGroup::label)))
                .line("Category 建築類別", Sheets.text(uses.categories().map(General::names)))
                .line(
                        "Climate region 氣候分區",
                        Sheets.text(station.map(city -> city.region().label())))
                .line("Weather station 代表點", Sheets.text(station.map(Station::label)))
                .line("Altitude 海拔高度", Cell.of(check.design().setting(Settings.ALTITUDE)))
                .line(
                        "Floor area above ground 地面層以上樓地板面積",
                        Cell.of(Coverage.of(check).size()))
                .line("Scope 適用範圍", Cell.of(Coverage.of(check).reason()))
                .note(
                        "These sheets follow the formulas of the specification. They are not the official forms of Appendix 4 非附錄四之正式表格.");
        Paths.ALL.stream()
                .filter(path -> Paths.isReported(path, assessment))
                .forEach(path -> header.line("Path 採用規範", Cell.of(path.id())));
        return List.of(Sheets.sheet("Header", "Project data 基本資料", header));
    }

    public static Optional<String> outOfScope(Inspection check) {
        return Coverage.explanation(check);
    }

    private static void path(Inspection check) {
        Draft finding = check.finding().given(Settings.ALTITUDE, check.design().setting(Settings.ALTITUDE));
        CompliancePath path = Paths.ALL.stream()
                .filter(each -> check.path().equals(Optional.of(each.id())))
                .findFirst()
                .orElseThrow();
        Eligibility eligibility = path.eligibility().apply(check);
        if (!eligibility.allowed().isKnown()) {
            finding.undetermined("The altitude 海拔高度 decides which paths are open, and is not known.");
        } else if (eligibility.allowed().optional().orElseThrow()) {
            finding.passes(eligibility.reason() + " It serves for the whole permit.");
        } else {
            finding.fails(eligibility.reason(), "Choose a path that this building may use.");
        }
    }

    private static void mixedUse(Inspection check) {
        Uses uses = Skin.of(check).uses();
        Draft finding = check.finding().given(uses.categories());
        Set<Category> categories = uses.categories().optional().orElse(Set.of());
        List<Room> strays = Strays.among(uses);
        if (categories.isEmpty()) {
            finding.undetermined("The building's use decides its index, and is not known.");
        } else if (!strays.isEmpty()) {
            strays.forEach(room -> finding.given(room.value(TaiwanInputs.ROOM_USE_GROUP)));
            finding.listing(strays.stream().map(Room::space).toList())
                    .undetermined(
                            "These rooms may be of another category 建築類別, with an index of its own. Enter their room-use-group.");
        } else if (categories.equals(Set.of(Category.OTHER))) {
            uses.rooms().forEach(room -> finding.given(uses.category(room)));
            finding.passes("A building of the category other 其他類 need only meet the basic thresholds 基本門檻.");
        } else if (categories.size() == 1
                && indices(check, categories.iterator().next()).isEmpty()) {
            finding.total()
                    .passes("Nothing in this " + names(categories)
                            + " building enters its index, so it need only meet the basic thresholds 基本門檻.");
        } else if (categories.size() == 1) {
            finding.doesNotApply("The whole building is " + names(categories) + ".");
        } else {
            weigh(check, categories, finding);
        }
    }

    private static void weigh(Inspection check, Set<Category> categories, Draft finding) {
        List<Verdict> verdicts = new ArrayList<>();
        for (Category category : categories) {
            List<Index> indices = indices(check, category);
            Verdict verdict = Verdicts.all(indices.stream().map(Index::verdict).toList());
            indices.stream()
                    .filter(index -> index.verdict() == Verdict.UNDETERMINED)
                    .forEach(index -> finding.given(index.criterion()).given(new Value.Unknown<>(index.unsure())));
            verdicts.add(verdict);
            finding.remarking("The " + category.label() + " part: " + verdict.getLiteral() + ".");
        }
        String message = "Each category 建築類別 must meet its own index.";
        switch (Verdicts.all(verdicts)) {
            case FAIL -> finding.fails(message, "Bring each part within its index, or use the itemised path 分項規範.");
            case UNDETERMINED -> finding.undetermined(message);
            case PASS, NOT_APPLICABLE -> finding.passes(message);
        }
    }

    private static List<Index> indices(Inspection check, Category category) {
        return switch (category) {
            case AIR_CONDITIONED -> Envload.of(check).indices();
            case RESIDENTIAL -> Req.of(check).indices();
            case SCHOOL -> SchoolGain.of(check).indices();
            case LARGE_SPACE -> LargeSpaceGain.of(check).indices();
            case OTHER -> List.of();
        };
    }

    private static String names(Set<Category> categories) {
        return categories.stream().map(Category::label).collect(Collectors.joining(", "));
    }
}
