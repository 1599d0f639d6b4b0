package org.lintel.codes.california.lighting;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.model.Space;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.OneOf;
import org.lintel.units.Area;
import org.lintel.units.PowerDensity;
import org.lintel.units.TimeSpan;

/** The lines of the tailored method for each room's general lighting and tasks (§146(b)3). */
final class Tailoring {
    private static final String CLAUSE = "§146(b)3";

    final TaskDensities densities;

    private final LightingDesign lighting;
    private final Map<Space, List<Allotment>> byRoom = new LinkedHashMap<>();
    private final Pool<Space, Area> floors = new Pool<>();
    private final Pool<Space, Area> officeHalves = new Pool<>();

    private Tailoring(LightingDesign lighting) {
        this.lighting = lighting;
        List<Space> rooms = LightingDesign.spaces(lighting.installed.rooms());
        densities = new TaskDensities(lighting, isStarted(rooms));
        Displays displays = new Displays(lighting, densities);
        Chandeliers chandeliers = new Chandeliers(lighting);
        for (Space room : rooms) {
            List<Allotment> tasks = Claims.of(lighting).in(room, Claims.Purpose.TASK).stream()
                    .map(this::task)
                    .toList();
            byRoom.put(
                    room,
                    Stream.of(
                                    List.of(general(room, tasks)),
                                    tasks.stream()
                                            .map(task -> besideOfficeE(task, tasks))
                                            .toList(),
                                    displays.in(room),
                                    chandeliers.in(room, OneOf.just(true)))
                            .flatMap(List::stream)
                            .toList());
        }
    }

    static Tailoring of(LightingDesign lighting) {
        return lighting.part(Tailoring.class, Tailoring::new);
    }

    List<Allotment> in(Space room) {
        return byRoom.get(room);
    }

    /** Whether a line is for category E or higher in what may be an office. */
    boolean isOfficeTask(Allotment line) {
        return line.isFor(Claims.Purpose.TASK)
                && !line.isGeneral()
                && !lighting.hasFunction(line.room(), "office").is(false);
    }

    private boolean isStarted(List<Space> rooms) {
        Design design = lighting.design;
        return lighting.isChosen(Method.TAILORED)
                || lighting.isChosen(Method.MIXED)
                || Claims.of(lighting).startTailoring()
                || rooms.stream()
                        .anyMatch(room ->
                                design.value(room, TaskDensities.CATEGORY).isKnown()
                                        || Allowances.isTailored(design, room));
    }

    /** What the tasks leave of the floor. An office that uses category E has 0.4 W/ft² there. */
    private Allotment general(Space room, List<Allotment> tasks) {
        Figure<Area> floor = lighting.floorArea(room);
        List<Figure<Area>> taken = tasks.stream()
                .map(task -> Amounts.onlyIf(task.area(), task.qualifies()))
                .toList();
        Figure<Area> rest = tasks.isEmpty()
                ? floor
                : floor.against(
                        Figure.sum("task areas", taken, Area.DIMENSION),
                        "rest of the floor",
                        "floor − task areas",
                        Area::minus);
        OneOf<Illuminance> category = densities.category(room);
        Figure<PowerDensity> usual = densities.density(room, Optional.empty(), category, rest);
        return Allotment.of(room, Optional.empty(), category, rest, remainder(room, tasks, usual), List.of());
    }

    /** A task of category A to D is part of the remainder of such an office too. */
    private Allotment besideOfficeE(Allotment task, List<Allotment> tasks) {
        return task.isGeneral()
                ? Allotment.of(
                        task.room(),
                        task.claim(),
                        task.category(),
                        task.area(),
                        remainder(task.room(), tasks, task.density()),
                        task.conditions())
                : task;
    }

    private Figure<PowerDensity> remainder(Space room, List<Allotment> tasks, Figure<PowerDensity> usual) {
        OneOf<Boolean> noOfficeE = tasks.stream()
                .map(task -> Amounts.both(isOfficeE(room, task.category()), task.qualifies())
                        .map(yes -> !yes))
                .reduce(OneOf.just(true), Amounts::both);
        Figure<PowerDensity> reduced = Amounts.limit(
                usual.name(), PowerDensity.INCH_POUND.of(0.4), CLAUSE + ", rest of an office that uses category E");
        return noOfficeE.is(true)
                ? usual
                : noOfficeE.is(false)
                        ? reduced
                        : Figure.anyOf(List.of(usual, reduced)).given(noOfficeE.grounds());
    }

    private Allotment task(Claims.Claim claim) {
        Space room = claim.room();
        OneOf<Illuminance> category =
                OneOf.from(lighting.design.value(claim.item(), Claims.CATEGORY), List.of(Illuminance.values()));
        Figure<Area> floor = lighting.floorArea(room);
        Figure<Area> claimed = Figure.of("task area", lighting.design.value(claim.item(), Claims.AREA), Area.DIMENSION);
        OneOf<Boolean> officeE = isOfficeE(room, category);
        Figure<Area> area = claimed;
        if (!officeE.is(false)) {
            Figure<Area> half = officeHalves.take(
                    room, floor.map("half of the office", CLAUSE, whole -> whole.times(0.5)), claimed);
            area = officeE.is(true)
                    ? half
                    : Figure.anyOf(List.of(half, claimed)).given(officeE.grounds());
        }
        return Allotment.of(
                room,
                Optional.of(claim),
                category,
                floors.take(room, floor, area),
                densities.density(room, Optional.of(claim), category, claimed),
                officeConditions(claim, category));
    }

    private List<Allotment.Condition> officeConditions(Claims.Claim claim, OneOf<Illuminance> category) {
        Design design = lighting.design;
        OneOf<Boolean> demanding =
                Amounts.both(lighting.hasFunction(claim.room(), "office"), category.map(one -> !one.isGeneral()));
        Figure<Area> workArea = Figure.within(
                "work area",
                design.value(claim.item(), Claims.WORK_AREA),
                Area.ZERO,
                lighting.floorArea(claim.room()).most());
        return List.of(
                where(
                        demanding,
                        Amounts.holds(design.value(claim.item(), Claims.DAILY)
                                .map(time -> time.isAtLeast(TimeSpan.HOURS.of(2)))),
                        "An office task of less than 2 hours a day earns no higher category."),
                where(
                        demanding,
                        Amounts.holds(design.value(claim.item(), Claims.AFFIDAVIT)),
                        "An office task earns no higher category without the owner's affidavit, or if its quality can be improved."),
                where(
                        isOfficeE(claim.room(), category),
                        Amounts.holds(
                                workArea.atMost(Amounts.limit("private office", Area.SQUARE_FEET.of(200), "§101"))),
                        "Category E is for private offices and work areas of at most 200 ft²."));
    }

    private OneOf<Boolean> isOfficeE(Space room, OneOf<Illuminance> category) {
        return Amounts.both(category.map(one -> one == Illuminance.E), lighting.hasFunction(room, "office"));
    }

    private static Allotment.Condition where(OneOf<Boolean> applies, OneOf<Boolean> met, String otherwise) {
        return new Allotment.Condition(applies.flatMap(yes -> yes ? met : OneOf.just(true)), otherwise);
    }
}
