package org.lintel.design;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.lintel.model.Building;
import org.lintel.model.BuildingSystem;
import org.lintel.model.Element;
import org.lintel.model.Facing;
import org.lintel.model.Measure;
import org.lintel.model.Problem;
import org.lintel.model.Space;
import org.lintel.model.Subject;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Permit;
import org.lintel.model.values.Settings;
import org.lintel.model.values.Value;

/** A building as it stands with a reviewer's entries. It changes neither, and an edit makes a new design. */
public final class Design {
    private final Building building;
    private final Answers answers;
    private final Values values;
    private final Items items;
    private final Map<Surface, Value<?>> uValues = new ConcurrentHashMap<>();
    private final Map<Space, Value.Known<Conditioning>> conditionings = new ConcurrentHashMap<>();
    private final Map<Class<?>, List<Element>> byClass = new ConcurrentHashMap<>();
    private List<Space> rooms;
    private final Measure measure;
    private final List<Surface> surfaces;
    private final List<Correction> corrections;
    private final List<Problem> problems;
    private List<Surface> unconditionedShell;

    public Design(Building building, Answers answers, Measure measure) {
        this(building, answers, measure, Conditioning.CONDITIONED);
    }

    /** @param least the least conditioning that gives a room an envelope */
    public Design(Building building, Answers answers, Measure measure, Conditioning least) {
        this.building = building;
        this.answers = answers;
        this.measure = measure;
        values = new Values(building, answers);
        Corrections entered = new Corrections(answers);
        surfaces = Envelope.surfaces(building, values, entered, measure, least);
        corrections = entered.made();
        items = new Items(building, answers, values);
        problems = Problems.of(building, answers, values, entered.unheeded(), items);
    }

    public Building building() {
        return building;
    }

    public Answers answers() {
        return answers;
    }

    public Items items() {
        return items;
    }

    /** A value of a surface, an element, an item or the building. */
    public <T> Value<T> value(Subject subject, Input<T> input) {
        if (!(subject instanceof Surface surface && input.equals(Inputs.U_VALUE))) {
            return values.of(subject, input);
        }
        // Every rule and every path asks again, and it takes a search through the surface's layers.
        return uValues.computeIfAbsent(surface, key -> values.of(surface, Inputs.U_VALUE))
                .map(input.type().valueClass()::cast);
    }

    public <T> Value<T> setting(Input<T> input) {
        return values.of(building, input);
    }

    public boolean permits(BuildingSystem system) {
        return setting(Settings.SYSTEMS)
                .optional()
                .orElse(Permit.DEFAULT)
                .systems()
                .contains(system);
    }

    public Value.Known<Conditioning> conditioning(Space space) {
        return conditionings.computeIfAbsent(space, values::conditioning);
    }

    public <E extends Element> List<E> elements(Class<E> type) {
        return byClass
                .computeIfAbsent(
                        type,
                        key -> building.getElements().stream()
                                .filter(type::isInstance)
                                .toList())
                .stream()
                .map(type::cast)
                .toList();
    }

    /** The spaces that are not outdoors. */
    public synchronized List<Space> rooms() {
        if (rooms == null) {
            rooms = elements(Space.class).stream()
                    .filter(space -> conditioning(space).value() != Conditioning.OUTDOORS)
                    .toList();
        }
        return rooms;
    }

    /** All that separates conditioned rooms from outdoors, the ground and rooms that are not conditioned. */
    public List<Surface> surfaces() {
        return surfaces;
    }

    /** What separates the other indoor rooms from outdoors and the ground. Few codes ask, so it is found on first use. */
    public synchronized List<Surface> unconditionedShell() {
        if (unconditionedShell == null) {
            unconditionedShell = Envelope.ofUnconditioned(building, values, new Corrections(answers), measure);
        }
        return unconditionedShell;
    }

    public List<Surface> surfaces(SurfaceKind kind, Facing facing) {
        return surfaces.stream()
                .filter(surface -> surface.getKind() == kind && surface.getFacing() == facing)
                .toList();
    }

    /** Of a room that is not conditioned: its surfaces to outdoors, the ground and other such rooms. */
    public List<Surface> outerSurfaces(Space room) {
        return Envelope.beyond(room, building, values, new Corrections(answers));
    }

    /** Where the reviewer overruled the take-off, including what that took off the envelope. */
    public List<Correction> corrections() {
        return corrections;
    }

    public List<Problem> problems() {
        return problems;
    }

    /** The problems that keep a system from passing, such as an element that could not be read. */
    public List<Problem> problemsBlocking(BuildingSystem system) {
        return problems.stream()
                .filter(problem -> problem.getBlocks().contains(system))
                .toList();
    }
}
