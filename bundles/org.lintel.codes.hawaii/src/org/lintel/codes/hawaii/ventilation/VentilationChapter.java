package org.lintel.codes.hawaii.ventilation;

import static org.lintel.model.BuildingSystem.VENTILATION;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lintel.codes.hawaii.Article;
import org.lintel.codes.hawaii.Coverage;
import org.lintel.codes.hawaii.Sheets;
import org.lintel.model.Assessment;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.rules.Cell;
import org.lintel.rules.Inspection;
import org.lintel.rules.Rule;
import org.lintel.rules.Worksheet;
import org.lintel.rules.Worksheet.Section;
import org.lintel.rules.kit.Chapter;

/** Comfort ventilation and outdoor air. */
public final class VentilationChapter implements Chapter {
    private static final String CLAUSE = "8.3(e)(1)";

    @Override
    public List<Rule> rules() {
        Article all = Article.of(VENTILATION);
        Article comfort = all.unless(Comfort::notRequired);
        List<Rule> rules = new ArrayList<>(List.of(
                comfort.unless(Comfort.noRoomBy(Comfort.Route.OPENINGS, "No room relies on cross ventilation."))
                        .attestation(
                                "vent.comfort-doors",
                                CLAUSE,
                                "Interior doors have louvers, or catches that hold them open"),
                comfort.computed(
                        "vent.comfort-cross",
                        CLAUSE,
                        "Openings in two walls",
                        check -> Comfort.of(check).cross(check)),
                comfort.computed(
                        "vent.comfort-area",
                        CLAUSE,
                        "Operable area",
                        check -> Comfort.of(check).area(check)),
                comfort.computed(
                        "vent.comfort-balance",
                        CLAUSE,
                        "Balance of the openings",
                        check -> Comfort.of(check).balance(check)),
                comfort.computed(
                        "vent.comfort-fan",
                        CLAUSE,
                        "Ceiling fan outlets",
                        check -> Comfort.of(check).fans(check)),
                comfort.unless(Comfort.noRoomBy(Comfort.Route.INNOVATIVE, "No room relies on innovative-ventilation."))
                        .attestation(
                                "vent.comfort-innovative", CLAUSE, "The innovative ventilation scheme is approved")));
        rules.addAll(Article.exceptLowRise(
                all.computed(OutdoorAirLimit.NAME, "9.3(f)", "Outdoor air", OutdoorAirLimit::check)));
        return rules;
    }

    @Override
    public List<Input<?>> declared() {
        return Stream.of(Comfort.DECLARED, OutdoorAirRates.DECLARED, OutdoorAirLimit.DECLARED)
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public List<Worksheet> worksheets(Inspection check, Assessment assessment) {
        if (Coverage.of(check).exemption().or(() -> Comfort.notRequired(check)).isPresent()) {
            return List.of();
        }
        Section section = new Section(
                "Rooms",
                "Room",
                "Free area",
                "12 % of the floor",
                "Walls that open",
                "Share in one wall",
                "Fan outlets",
                "Outlets required",
                "Relies on");
        for (Comfort.Room room : Comfort.of(check).rooms()) {
            CrossVentilation openings = room.openings();
            section.row(
                    Sheets.name(room.space()),
                    Cell.of(openings.total()),
                    Cell.of(openings.freeArea().limit()),
                    Cell.of(openings.wallsThatOpen().actual()),
                    openings.balance().map(share -> Cell.of(share.actual())).orElse(Cell.BLANK),
                    room.fans().map(fans -> Cell.of(fans.actual())).orElse(Cell.BLANK),
                    room.fans().map(fans -> Cell.of(fans.limit())).orElse(Cell.BLANK),
                    Cell.of(Choice.word(room.route())));
        }
        return List.of(new Worksheet("VENT", "Comfort ventilation", VENTILATION, List.of(section)));
    }
}
