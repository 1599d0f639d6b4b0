package org.lintel.codes.hawaii;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.model.Space;
import org.lintel.model.Subject;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Amount;
import org.lintel.model.values.BuildingUse;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Scope;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.LivingQuarters;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Rooms;
import org.lintel.rules.kit.Surfaces;
import org.lintel.rules.kit.Work;
import org.lintel.units.Area;
import org.lintel.units.PowerDensity;

/** How much of a building the code reaches: its class, its exemptions, and the rooms that are part of the work. */
public final class Coverage {
    /** Lets a room without cooling meet the air leakage requirements in place of comfort ventilation. */
    private static final Input<Boolean> SEALED =
            Input.of("sealed", "Not cooled, but sealed against air leakage", Choice.YES_OR_NO, Scope.SPACE);

    private static final Input<Boolean> PROCESS_AREA =
            Input.of("process-area", "Mainly for manufacturing or processing", Choice.YES_OR_NO, Scope.SPACE);
    private static final Input<PowerDensity> PEAK_ENERGY_USE = Input.setting(
            "peak-energy-use", "Peak design rate of energy use", Amount.between(0, 10_000, PowerDensity.SI));
    private static final Input<Boolean> SHELL =
            Input.setting("shell-building", "Built before its use is known", Choice.YES_OR_NO);

    static final List<Input<?>> DECLARED = List.of(
            SHELL,
            BuildingClass.SETTING,
            Work.PROJECT_TYPE,
            Work.STATUS,
            PEAK_ENERGY_USE,
            PROCESS_AREA,
            SEALED,
            LivingQuarters.INPUT,
            Rooms.ALL_ROOMS_MODELLED);

    private static final PowerDensity LEAST_ENERGY_USE = PowerDensity.INCH_POUND.of(1);
    private static final Area LEAST_AREA = Area.SQUARE_FEET.of(100);

    private final Design design;
    private final OneOf<BuildingClass> buildingClass;
    private final List<Space> rooms;
    private final boolean anyCooling;
    private final Optional<String> exemption;

    private Coverage(Design design) {
        this.design = design;
        buildingClass = BuildingClass.of(design);
        rooms = design.rooms().stream().filter(this::covers).toList();
        anyCooling = design.rooms().isEmpty()
                || !Rooms.of(design, Conditioning.CONDITIONED).isEmpty()
                || !Rooms.areComplete(design).isKnown() && !isUncooledThroughout();
        exemption = findExemption();
    }

    public static Coverage of(Inspection check) {
        return check.shared(Coverage.class, Coverage::new);
    }

    public static boolean isShell(Design design) {
        return Claims.isMade(design, design.building(), SHELL);
    }

    public OneOf<BuildingClass> buildingClass() {
        return buildingClass;
    }

    public boolean mayBe(BuildingClass candidate) {
        return buildingClass.cases().contains(candidate);
    }

    /** Why none of the code applies, where that is so. */
    public Optional<String> exemption() {
        return exemption;
    }

    /** The indoor rooms, less process areas and those that the work leaves as they are. */
    public List<Space> rooms() {
        return rooms;
    }

    public boolean covers(Space room) {
        return !isProcessArea(room) && !isExisting(room);
    }

    public boolean isExisting(Subject subject) {
        return Work.status(design, subject)
                .optional()
                .filter(Work.Status.EXISTING::equals)
                .isPresent();
    }

    public boolean hasCooling() {
        return anyCooling;
    }

    /** @param room null for a part without an IfcSpace, which is cooled unless no room is */
    public boolean isAirConditioned(Space room) {
        return room == null ? anyCooling : design.conditioning(room).value() == Conditioning.CONDITIONED;
    }

    /** Only a commercial building has the choice. */
    public boolean isSealedWithoutCooling(Space room) {
        return room != null
                && !isAirConditioned(room)
                && buildingClass.is(BuildingClass.NONRESIDENTIAL)
                && Claims.isMade(design, room, SEALED);
    }

    public OneOf<Boolean> isDwelling(Space room) {
        return buildingClass.flatMap(kind -> kind.isResidential()
                ? LivingQuarters.include(design, BuildingUse.RESIDENTIAL, room)
                        .assuming(
                                "Bedrooms, living and dining rooms, kitchens and bathrooms are dwellings and other rooms are common, unless living-quarters is entered.")
                : OneOf.just(false));
    }

    /** Why the rules for guest rooms do not apply, where that is so. */
    public static Optional<String> noGuestRooms(Inspection check) {
        return of(check).mayBe(BuildingClass.HOTEL)
                ? Optional.empty()
                : Optional.of("The building is not a hotel or motel.");
    }

    private boolean isProcessArea(Space room) {
        return Claims.isMade(design, room, PROCESS_AREA);
    }

    private boolean isUncooledThroughout() {
        return design.setting(Inputs.CONDITIONING)
                .optional()
                .filter(all -> all != Conditioning.CONDITIONED)
                .isPresent();
    }

    private Optional<String> findExemption() {
        if (design.setting(PEAK_ENERGY_USE)
                .optional()
                .filter(peak -> !peak.isAtLeast(LEAST_ENERGY_USE))
                .isPresent()) {
            return Optional.of("A building whose peak design energy use is below 1 W/ft² is exempt from the code.");
        } else if (design.rooms().isEmpty() || !Rooms.areComplete(design).isKnown()) {
            return Optional.empty();
        } else if (design.rooms().stream().allMatch(this::isProcessArea)) {
            return Optional.of("A building that is mainly for manufacturing or processing is exempt from the code.");
        }
        return isTiny() ? Optional.of("A building of less than 100 ft² is exempt from the code.") : Optional.empty();
    }

    /** One small IfcSpace in a large building must not exempt it, so the roof has to be as small. */
    private boolean isTiny() {
        List<Figure<Area>> floors = design.elements(Space.class).stream()
                .map(room -> Figure.of("floor area", Rooms.floorArea(design, room), Area.DIMENSION))
                .toList();
        if (Figure.sum("floor area", floors, Area.DIMENSION).most().isAtLeast(LEAST_AREA)) {
            return false;
        }
        Area roof = Surfaces.area(Stream.concat(design.surfaces().stream(), design.unconditionedShell().stream())
                .filter(surface -> surface.getKind() == SurfaceKind.ROOF)
                .toList());
        return roof.base() > 0 && !roof.isAtLeast(LEAST_AREA);
    }
}
