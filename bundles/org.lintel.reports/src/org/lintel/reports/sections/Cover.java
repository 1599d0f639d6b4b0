package org.lintel.reports.sections;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.lintel.design.Design;
import org.lintel.markups.Failure;
import org.lintel.model.Space;
import org.lintel.model.Verdict;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Settings;
import org.lintel.reports.Changes;
import org.lintel.reports.Page;
import org.lintel.reports.content.Block;
import org.lintel.reports.content.Block.Fact;
import org.lintel.reports.content.Cell;
import org.lintel.reports.content.Section;
import org.lintel.reports.content.Table;
import org.lintel.reports.content.Table.Row;
import org.lintel.rules.Verdicts;
import org.lintel.units.Area;

/** The first page: what was checked, the verdicts, how far they reach, and who answers for them. */
record Cover(Dossier dossier) {

    private static final List<Input<?>> HEADLINE_SETTINGS =
            List.of(Settings.CLIMATE_ZONE, Settings.LOCATION, Settings.BUILDING_USE);

    Section section(LocalDate date) {
        List<Fact> facts = facts();
        facts.add(new Fact("Date of report", date.toString()));
        List<Block> blocks = new ArrayList<>(List.of(new Block.Facts(facts)));
        dossier.result().code().ifPresent(code -> {
            blocks.add(banner());
            blocks.add(systems(""));
            blocks.add(new Block.Paragraph("Scope.", code.scope()));
        });
        blocks.add(new Block.Signatures(
                "I have reviewed the models, inputs and assumptions that this report lists, and they represent the design"
                        + " as submitted.",
                List.of("Prepared by", "Responsible designer")));
        return new Section("Summary", blocks);
    }

    /** The same as tables. */
    List<Block> summary() {
        List<Fact> facts = facts();
        dossier.result().code().ifPresent(code -> {
            facts.add(new Fact("Verdict", banner().headline() + ". " + banner().text()));
            facts.add(new Fact("Scope", code.scope()));
        });
        List<Row> rows = facts.stream()
                .map(fact -> Row.of(Cell.of(fact.label()), Cell.of(fact.text())))
                .toList();
        List<Block> blocks = new ArrayList<>(List.of(new Table("Summary", Table.headed("Item", "Statement"), rows)));
        blocks.addAll(systems("Systems").unlessEmpty());
        return blocks;
    }

    private List<Fact> facts() {
        List<Fact> facts = new ArrayList<>(List.of(new Fact("Project", Words.clipped(dossier.project(), 200))));
        dossier.result().code().ifPresent(code -> facts.add(new Fact("Code", code.title() + " (" + code.id() + ")")));
        for (Input<?> setting : dossier.catalogue().settings()) {
            if (HEADLINE_SETTINGS.stream().anyMatch(headline -> headline.key().equals(setting.key()))) {
                Stated.of(dossier, dossier.building(), setting)
                        .ifPresent(stated -> facts.add(new Fact(setting.label(), Words.capitalised(stated.text()))));
            }
        }
        facts.add(new Fact("Conditioned floor area", floorArea()));
        List<String> models =
                dossier.building().getFiles().stream().map(Words::name).toList();
        facts.add(new Fact(models.size() == 1 ? "Model" : "Models", Words.some(models, 4, ", ")));
        Changes.of(dossier.result())
                .ifPresent(changes -> facts.add(new Fact(
                        "Compared with", changes.revision().since().name() + ". Findings: " + changes.tally())));
        return facts;
    }

    private String floorArea() {
        Design design = dossier.design();
        List<Space> rooms = design.rooms().stream()
                .filter(room -> design.conditioning(room).value() == Conditioning.CONDITIONED)
                .toList();
        List<Area> areas = rooms.stream()
                .flatMap(room -> design.value(room, Inputs.FLOOR_AREA).optional().stream())
                .toList();
        if (areas.isEmpty()) {
            return "Not known: the model has no conditioned room that can be measured";
        }
        int unknown = rooms.size() - areas.size();
        return areas.stream().reduce(Area.ZERO, Area::plus).format(dossier.units()) + " inside "
                + Page.count(areas.size(), "room") + (unknown == 0 ? "" : ", and " + unknown + " of unknown area");
    }

    private Block.Banner banner() {
        Verdict verdict = dossier.result().assessment().getVerdict();
        List<Failure> failures = dossier.failures();
        long waived = failures.stream().filter(Failure::isWaived).count();
        return switch (verdict) {
            case PASS ->
                new Block.Banner(
                        verdict, "Complies with the rules checked", "No rule that counts fails or is undetermined.");
            case FAIL ->
                new Block.Banner(
                        verdict,
                        "Does not comply",
                        Page.count(failures.size(), "failure") + ", numbered alike in the list and on the drawings."
                                + (waived == 0
                                        ? ""
                                        : " The reviewer has waived " + waived + "; a waiver is not a pass."));
            case UNDETERMINED, NOT_APPLICABLE ->
                new Block.Banner(
                        Verdict.UNDETERMINED,
                        "Undetermined",
                        Verdicts.nothingApplies(dossier.result().assessment())
                                ? "No rule applies to this permit."
                                : "Compliance has not been shown: more must be known to decide."
                                        + (failures.isEmpty()
                                                ? ""
                                                : " Unless another path then passes, this report lists "
                                                        + Page.count(failures.size(), "failure") + " to mend."));
        };
    }

    private Table systems(String title) {
        List<Row> rows = dossier.result().assessment().getSystems().stream()
                .map(system -> Row.of(
                        Cell.of(Words.of(system.getSystem())),
                        Cell.of(system.getVerdict()),
                        Cell.of(system.getPath()),
                        Cell.percent(system.getMargin()),
                        Cell.of(
                                system.getTightest() == null
                                        ? null
                                        : system.getTightest().getTitle()),
                        Cell.of(dossier.digest().standing(system))))
                .toList();
        return new Table(title, Table.headed("System", "Verdict", "Path", "Margin", "Set by", "Findings"), rows)
                .noting("The margin is the least room left under any limit, as a share of that limit.");
    }
}
