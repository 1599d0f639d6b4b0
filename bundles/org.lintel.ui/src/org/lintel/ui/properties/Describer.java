package org.lintel.ui.properties;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lintel.model.Element;
import org.lintel.model.Facing;
import org.lintel.model.Finding;
import org.lintel.model.ModelFile;
import org.lintel.model.Problem;
import org.lintel.model.Storey;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Choice;
import org.lintel.model.values.RawProperty;
import org.lintel.ui.labels.Icon;
import org.lintel.ui.labels.Kind;
import org.lintel.ui.labels.Tone;
import org.lintel.ui.labels.Words;
import org.lintel.ui.session.Focus;
import org.lintel.ui.session.Outcome;
import org.lintel.units.Area;
import org.lintel.units.UnitSystem;

/** Fills a sheet for whatever is in focus; with nothing in focus, for the building. */
final class Describer {
    private static final int MOST_LINKS = 100;
    private static final String SURFACES = "Envelope surfaces";

    private final Outcome outcome;
    private final Sheet sheet;
    private final UnitSystem units;
    private final ValueRows values;

    Describer(Outcome outcome, Sheet sheet) {
        this.outcome = outcome;
        this.sheet = sheet;
        units = outcome.units();
        values = new ValueRows(outcome, sheet);
    }

    void describe(Focus focus) {
        List<Finding> findings = focus.all(Finding.class);
        List<Problem> problems = focus.all(Problem.class);
        List<Element> elements = new Focus(focus.subjects()).all(Element.class);
        if (elements.size() == 1) {
            element(elements.get(0));
        } else if (!elements.isEmpty()) {
            sheet.add("Selection", "Elements", Words.count(elements));
            values.ofElements(elements);
            values.corrections(SURFACES);
            values.others();
            links("Elements", elements);
        } else if (focus.all(Storey.class).size() == 1) {
            Storey storey = focus.all(Storey.class).get(0);
            sheet.add("Storey", "Name", Words.name(storey));
            sheet.add("Storey", "Elevation", Words.quantity(storey.getElevation(), units));
            sheet.add("Storey", "GlobalId", storey.getGuid());
        } else if (findings.size() != 1 && problems.size() != 1) {
            building();
        }
        if (findings.size() == 1) {
            finding(findings.get(0));
        } else if (problems.size() == 1) {
            sheet.add("Problem", "Message", problems.get(0).getMessage());
            sheet.add("Problem", "Blocks", Words.blocks(problems.get(0)));
        }
    }

    private void building() {
        sheet.add("Building", "Name", Words.name(outcome.building()));
        outcome.code().ifPresent(code -> sheet.add("Building", "Code", code.title()));
        values.ofBuilding();
        for (ModelFile file : outcome.building().getFiles()) {
            String category = "Model " + file.getPath().getFileName();
            sheet.add(
                    category,
                    "Path",
                    file.getPath().toAbsolutePath().normalize().toString());
            sheet.add(category, "Schema", file.getSchema());
            sheet.add(category, "Exporter", file.getExporter());
        }
    }

    private void finding(Finding finding) {
        String category = "Finding";
        sheet.add(category, "Title", finding.getTitle());
        sheet.add(category, Property.link("Verdict", Words.standing(finding), Icon.of(finding), null));
        sheet.add(category, "Waived because", finding.getWaiver());
        sheet.add(category, "Actual", Words.quantity(finding.getActual(), units));
        sheet.add(category, "Limit", Words.quantity(finding.getLimit(), units));
        sheet.add(category, "Clause", finding.getClause());
        sheet.add(category, "Rule", finding.getRule());
        sheet.add(category, "System", Choice.word(finding.getSystem()));
        sheet.add(category, "Path", finding.getPath());
        sheet.add(category, "Governing", finding.isGoverning() ? "yes" : "no");
        sheet.add(category, "Message", finding.getMessage());
        sheet.add(category, "Would pass", finding.getRemedy());
        Words.missing(List.of(finding)).forEach(missing -> sheet.add(category, "Missing", missing));
        sheet.add(category, "Id", finding.getId());
    }

    private void element(Element element) {
        String category = Kind.of(element).singular();
        sheet.add(category, Property.link("Name", Words.name(element), null, element));
        sheet.add(category, "Type", element.getType() == null ? null : Words.type(element));
        values.ofElements(List.of(element));
        for (Finding finding : outcome.marks().findings(element)) {
            String text = Words.standing(finding) + (finding.isGoverning() ? "" : " (not governing)");
            Tone tone = finding.isGoverning() ? null : Tone.QUIET;
            sheet.add(
                    "Findings",
                    new Property(finding.getTitle(), text, finding.getClause(), Icon.of(finding), tone, finding, null));
        }
        for (Problem problem : outcome.marks().problems(element)) {
            sheet.add("Findings", Property.link("Model problem", problem.getMessage(), Icon.of(problem), problem));
        }
        surfaces(outcome.marks().surfaces(element));
        values.corrections(SURFACES);
        values.others();
        identity(element);
        for (RawProperty property : element.getProperties()) {
            sheet.add("IFC: " + Words.oneLine(property.set()), Property.of(property.name(), property.text()));
        }
    }

    private void identity(Element element) {
        String category = "In the model";
        sheet.add(category, "Storey", element.getStorey() == null ? null : Words.name(element.getStorey()));
        related(category, "Part of", element.getParent());
        related(category, "Room", outcome.names().room(element).orElse(null));
        sheet.add(category, "IFC class", element.getIfcClass());
        sheet.add(category, "GlobalId", element.getGuid());
        if (outcome.building().getFiles().size() > 1 && element.getFile() != null) {
            sheet.add(
                    category, "Model", element.getFile().getPath().getFileName().toString());
        }
    }

    /** Surfaces that differ only in the room behind them are added up. */
    private void surfaces(List<Surface> surfaces) {
        record Aspect(SurfaceKind kind, Facing facing, String orientation) {}
        Map<Aspect, Area> areas = new LinkedHashMap<>();
        for (Surface surface : surfaces) {
            Aspect aspect = new Aspect(surface.getKind(), surface.getFacing(), Words.orientation(surface));
            areas.merge(aspect, surface.getArea(), Area::plus);
        }
        areas.forEach((aspect, area) -> sheet.add(
                SURFACES,
                Words.title(aspect.kind()) + ", " + Choice.word(aspect.facing()),
                area.format(units) + ", " + aspect.orientation()));
    }

    private void related(String category, String name, Element element) {
        if (element != null) {
            sheet.add(category, Property.link(name, Words.name(element), null, element));
        }
    }

    private void links(String category, List<Element> elements) {
        for (Element element : elements.subList(0, Math.min(MOST_LINKS, elements.size()))) {
            Icon icon = outcome.marks().verdict(element).map(Icon::of).orElse(null);
            sheet.add(
                    category,
                    Property.link(Kind.of(element).singular(), outcome.names().of(element), icon, element));
        }
        if (elements.size() > MOST_LINKS) {
            sheet.add(category, Property.toned("…", (elements.size() - MOST_LINKS) + " more", Tone.QUIET));
        }
    }
}
