package org.lintel.codes.hawaii.lighting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lintel.codes.hawaii.Coverage;
import org.lintel.design.Design;
import org.lintel.model.Luminaire;
import org.lintel.model.Space;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.InstalledLighting;
import org.lintel.rules.kit.Rooms;
import org.lintel.units.Area;
import org.lintel.units.Length;
import org.lintel.units.Power;
import org.lintel.units.PowerDensity;
import org.lintel.units.Ratio;

/** The connected lighting power indoors: luminaires, tracks and task lights, less what is exempt. */
final class ConnectedLighting {
    private static final Length TRACK_PER_HEAD = Length.FEET.of(6);
    private static final PowerDensity UNKNOWN_TASK_LIGHTS = PowerDensity.INCH_POUND.of(46 / 125.0);

    private final Design design;
    private final InstalledLighting installed;
    private final Figure<Power> total;

    private ConnectedLighting(Design design, Coverage coverage) {
        this.design = design;
        installed = new InstalledLighting(
                design,
                coverage.rooms(),
                coverage::isDwelling,
                Source.code("Article 6, dwelling units"),
                luminaire -> isExterior(design, luminaire)
                        ? Value.of(Power.ZERO, Source.calculation("exterior lighting"))
                        : rating(design, luminaire));
        List<Figure<Power>> terms = new ArrayList<>(List.of(installed.total()));
        installed
                .rooms()
                .forEach(room -> taskLights(room.space()).map(room::counted).ifPresent(terms::add));
        total = terms.size() == 1
                ? installed
                        .total()
                        .named("connected lighting power")
                        .assuming("There are no portable task lights unless entered.")
                : Figure.sum("connected lighting power", terms, Power.DIMENSION);
    }

    static ConnectedLighting of(Inspection check) {
        return check.shared(ConnectedLighting.class, design -> new ConnectedLighting(design, Coverage.of(check)));
    }

    static boolean isExterior(Design design, Luminaire luminaire) {
        return design.value(luminaire, LightingInputs.EXTERIOR)
                .optional()
                .orElseGet(() -> luminaire.getSpace() != null
                        && design.conditioning(luminaire.getSpace()).value() == Conditioning.OUTDOORS);
    }

    /** What a luminaire counts for. The watts of a track are those of one head. */
    static Value<Power> rating(Design design, Luminaire luminaire) {
        Optional<LightingInputs.Exemption> exemption = design.value(luminaire, LightingInputs.EXEMPTION)
                .optional()
                .filter(claim -> claim != LightingInputs.Exemption.NONE);
        if (exemption.isPresent()) {
            return Value.assumed(
                    Power.ZERO, "Luminaires entered as " + Choice.word(exemption.get()) + " lighting are exempt.");
        }
        Value<Power> watts = InstalledLighting.stated(design, luminaire, Inputs.WATTS);
        Value<Length> track = design.value(luminaire, LightingInputs.TRACK_LENGTH);
        if (!track.isKnown()) {
            return watts;
        }
        Source how = Source.calculation("track: a head for each 6 ft or more, each at half its rating or more");
        Value<Ratio> heads = track.with(
                design.value(luminaire, LightingInputs.TRACK_HEADS),
                how,
                (length, fitted) -> length.over(TRACK_PER_HEAD).max(Ratio.FRACTION.of(fitted.base())));
        return watts.with(
                        design.value(luminaire, LightingInputs.HEAD_RATING),
                        how,
                        (lamp, rated) -> lamp.max(rated.times(0.5)))
                .with(heads, how, Power::times);
    }

    List<InstalledLighting.Room> rooms() {
        return installed.rooms();
    }

    List<Space> spaces() {
        return rooms().stream().map(InstalledLighting.Room::space).toList();
    }

    List<Luminaire> luminaires() {
        return installed.luminaires();
    }

    Figure<Power> total() {
        return total;
    }

    Figure<Power> in(InstalledLighting.Room room) {
        return taskLights(room.space())
                .map(tasks -> room.power()
                        .with(tasks, "lighting and task lights in " + Rooms.name(room.space()), "sum", Power::plus))
                .orElse(room.power());
    }

    Value<Boolean> roomsAreComplete() {
        return installed.roomsAreComplete();
    }

    /** Concludes a finding on the total, unless no lighting is limited. */
    Draft conclude(Draft finding, Consumer<Draft> conclusion) {
        finding.total();
        if (rooms().isEmpty() && roomsAreComplete().isKnown()) {
            return finding.given(total).doesNotApply("Every room is a dwelling, a process area or outside the work.");
        }
        conclusion.accept(finding);
        installed.remarks().forEach(finding::remarking);
        return finding;
    }

    void state(Inspection check) {
        conclude(check.finding().listing(luminaires()), finding -> finding.states(total));
    }

    private Optional<Figure<Power>> taskLights(Space room) {
        String name = "task lights in " + Rooms.name(room);
        return design.value(room, LightingInputs.TASK_WATTS)
                .known()
                .map(watts -> Figure.of(name, watts, Power.DIMENSION))
                .or(() -> design.value(room, LightingInputs.TASK_AREA)
                        .known()
                        .map(area -> Figure.of("task-lit area", area, Area.DIMENSION)
                                .map(name, "46 W for each 125 ft²", UNKNOWN_TASK_LIGHTS::times)));
    }
}
