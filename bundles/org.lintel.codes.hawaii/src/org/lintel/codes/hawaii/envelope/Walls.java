package org.lintel.codes.hawaii.envelope;

import static org.lintel.model.Verdict.FAIL;
import static org.lintel.model.Verdict.PASS;
import static org.lintel.model.Verdict.UNDETERMINED;
import static org.lintel.units.UnitSystem.INCH_POUND;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.lintel.codes.hawaii.Figures;
import org.lintel.design.Design;
import org.lintel.model.Boundary;
import org.lintel.model.Element;
import org.lintel.model.Filling;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Value;
import org.lintel.rules.Criterion;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.Surfaces;
import org.lintel.units.Ratio;
import org.lintel.units.UValue;

/** The opaque walls of air-conditioned rooms: their mean U-value for each kind of framing, and their exemptions (8.4(b)). */
final class Walls {
    private static final Ratio DOORS_THAT_COUNT = Ratio.PERCENT.of(5);

    private final List<OpaqueWall> walls;
    /** With the doors, where those count. */
    private final List<OpaqueWall> averaged = new ArrayList<>();

    /** Those that comply by R-11 instead. */
    private final List<OpaqueWall> insulated = new ArrayList<>();

    private final boolean doorsLeftOut;

    private Walls(Design design, Fabric fabric) {
        List<Surface> opaque = fabric.grossWall().stream()
                .filter(surface -> fabric.isAirConditioned(surface) && !fabric.isGlazed(surface))
                .toList();
        List<Surface> proper = opaque.stream()
                .filter(surface -> surface.getKind() == SurfaceKind.WALL)
                .toList();
        List<Surface> doors = opaque.stream()
                .filter(surface -> surface.getKind() == SurfaceKind.DOOR)
                .toList();
        Map<Element, List<Surface>> byAssembly = proper.stream()
                .filter(wall -> !wall.getBoundary().isStrip())
                .collect(Collectors.groupingBy(Fabric::assembly));
        walls = proper.stream()
                .map(wall -> OpaqueWall.of(design, wall, shadedAs(wall, byAssembly)))
                .toList();

        boolean doorsCount = !walls.isEmpty()
                && Surfaces.area(doors).isAtLeast(Surfaces.area(opaque).times(DOORS_THAT_COUNT));
        doorsLeftOut = !doorsCount && !doors.isEmpty();
        Map<Surface, List<Surface>> hung = doorsCount
                ? doors.stream()
                        .collect(Collectors.groupingBy(door -> host(door).surface()))
                : Map.of();
        for (OpaqueWall wall : walls) {
            add(
                    wall,
                    hung.getOrDefault(wall.surface(), List.of()).stream()
                            .map(door -> wall.withDoor(design, door))
                            .toList());
        }
    }

    /** A wall with R-11 complies by that, and is averaged only where it helps the others, its doors included. */
    private void add(OpaqueWall wall, List<OpaqueWall> doors) {
        if (wall.isExempt()) {
            return;
        }
        List<OpaqueWall> whole = Stream.concat(Stream.of(wall), doors.stream()).toList();
        if (wall.insulation().verdict() == PASS && criterion(whole, "wall").verdict() != PASS) {
            insulated.add(wall);
        } else {
            averaged.addAll(whole);
        }
    }

    static Walls of(Inspection check) {
        return check.shared(Walls.class, design -> new Walls(design, Fabric.of(check)));
    }

    static List<Surface> surfaces(List<OpaqueWall> walls) {
        return walls.stream().map(OpaqueWall::surface).toList();
    }

    static Figure<UValue> mean(String name, List<OpaqueWall> group, Function<OpaqueWall, Figure<UValue>> figure) {
        return Figures.mean(
                name,
                group.stream()
                        .map(wall -> new Figures.Weighted<>(wall.surface().getArea(), figure.apply(wall)))
                        .toList());
    }

    List<OpaqueWall> all() {
        return walls;
    }

    List<Surface> averaged() {
        return surfaces(averaged);
    }

    void uValue(Inspection check) {

        if (averaged.stream().anyMatch(wall -> wall.metal().cases().size() > 1)) {
            ofUnknownFraming(start(check, averaged).part("all"));
        } else {
            for (boolean metal : List.of(false, true)) {
                List<OpaqueWall> group = framed(metal);
                if (!group.isEmpty()) {
                    Draft finding = start(check, group).part(metal ? "metal-framed" : "other");
                    conclude(finding, group, criterion(group, metal ? "metal-framed walls" : "walls"));
                }
            }
        }
        if (!insulated.isEmpty()) {
            Draft finding = start(check, insulated).part("insulated");
            insulated.forEach(wall -> finding.given(wall.insulation()));
            finding.requires(Collections.min(
                            insulated,
                            Comparator.comparing(
                                    wall -> wall.insulation().actual().least()))
                    .insulation());
        } else if (averaged.isEmpty()) {
            Draft finding = start(check, walls);
            walls.forEach(wall -> finding.given(wall.mass().verdict() == PASS ? wall.mass() : wall.overhang()));
            finding.doesNotApply(
                    walls.isEmpty()
                            ? "No opaque wall encloses an air-conditioned room."
                            : "Every wall of the air-conditioned rooms is exempt by its mass or its shade.");
        }
    }

    void mass(Inspection check) {
        exemption(check, OpaqueWall::mass, wall -> false);
    }

    void shade(Inspection check) {
        exemption(check, OpaqueWall::overhang, OpaqueWall::fullyShaded);
    }

    /** A wall that lacks an exemption has broken nothing, and one that needs none asks for nothing. */
    private void exemption(Inspection check, Function<OpaqueWall, Criterion<?>> test, Predicate<OpaqueWall> outOfSun) {
        Map<Surface, OpaqueWall> bySurface =
                walls.stream().collect(Collectors.toMap(OpaqueWall::surface, wall -> wall));
        Function<OpaqueWall, ?> likeness =
                wall -> List.of(outOfSun.test(wall), test.apply(wall).verdict());
        ByElement.each(check, surfaces(walls), bySurface::get, likeness, (finding, wall) -> {
            Criterion<?> criterion = test.apply(wall);
            if (outOfSun.test(wall)) {
                finding.passes("As entered, the wall is out of direct sun all year, so it is exempt.");
            } else if (criterion.verdict() == PASS) {
                finding.requires(criterion).remarking("The wall is exempt from the U-value limit.");
            } else if (criterion.verdict() == FAIL) {
                finding.given(criterion)
                        .showing(criterion)
                        .doesNotApply("No exemption. " + criterion.sentence(INCH_POUND));
            } else if (!wall.isExempt()
                    && wall.insulation().verdict() != PASS
                    && wall.u().atMost(wall.limit()).verdict() != PASS) {
                finding.requires(criterion);
            } else {
                finding.doesNotApply("The wall complies without this exemption.");
            }
        });
    }

    private List<OpaqueWall> framed(boolean metal) {
        return averaged.stream().filter(wall -> wall.metal().is(metal)).toList();
    }

    private static Criterion<UValue> criterion(List<OpaqueWall> group, String noun) {
        return mean("mean U of the " + noun, group, OpaqueWall::u)
                .atMost(mean("greatest mean U", group, OpaqueWall::limit));
    }

    /**
     * Each kind of framing is averaged alone. While a wall could be of either kind, the mean of all can show a failure, but a
     * pass needs each such wall to meet the stricter limit by itself.
     */
    private void ofUnknownFraming(Draft finding) {
        List<OpaqueWall> unknown = averaged.stream()
                .filter(wall -> wall.metal().cases().size() > 1)
                .toList();
        conclude(finding, averaged, criterion(averaged, "walls"));
        boolean sure =
                unknown.stream().allMatch(wall -> wall.u().atMost(wall.limit()).verdict() == PASS)
                        && Stream.of(framed(true), framed(false))
                                .allMatch(group -> group.isEmpty()
                                        || criterion(group, "walls").verdict() == PASS);
        if (finding.verdict() == PASS && !sure) {
            unknown.forEach(wall -> wall.metal().grounds().forEach(finding::given));
            finding.inDoubt(
                    "Metal-framed walls are averaged apart from the others, and the framing of some is not known.");
        }
    }

    private Draft start(Inspection check, List<OpaqueWall> group) {
        Draft finding = check.finding()
                .total()
                .listing(Surfaces.elements(surfaces(group)))
                .restingOn(surfaces(group));
        return doorsLeftOut
                ? finding.given(
                        Value.assumed(true, "Opaque doors are less than 5 % of the opaque wall, and are left out."))
                : finding;
    }

    private static void conclude(Draft finding, List<OpaqueWall> group, Criterion<UValue> criterion) {
        finding.requires(criterion);
        if (finding.verdict() == PASS) {
            return;
        }
        List<OpaqueWall> doubtful = group.stream()
                .filter(wall -> wall.u().atMost(wall.limit()).verdict() != PASS)
                .toList();
        for (OpaqueWall wall : doubtful) {
            wall.openExemptions().forEach(finding::given);
            finding.given(wall.mass().actual().assumed());
        }
        if (finding.verdict() != FAIL) {
            return;
        }
        List<OpaqueWall> certain = group.stream()
                .filter(wall ->
                        !doubtful.contains(wall) || wall.openExemptions().isEmpty())
                .toList();
        if (certain.isEmpty() || criterion(certain, "walls").verdict() != FAIL) {
            finding.inDoubt("Some of these walls may be exempt by their mass or their shade.");
            return;
        }
        finding.remedy("It would pass with " + criterion.target(INCH_POUND) + ", with R-11, or with a deeper overhang.")
                .highlighting(surfaces(doubtful).stream()
                        .map(Fabric::subject)
                        .distinct()
                        .toList());
        if (doubtful.stream().anyMatch(wall -> wall.insulation().verdict() == UNDETERMINED)) {
            finding.given(Value.assumed(true, "Where no insulation-r is entered, only the U-value is tested."));
        }
    }

    /** A slab edge is too low or too short to measure by itself, and shares the shade of its wall. */
    private static Boundary shadedAs(Surface wall, Map<Element, List<Surface>> byAssembly) {
        Vector3dc centre = wall.getFacets().get(0).centre();
        return !wall.getBoundary().isStrip()
                ? wall.getBoundary()
                : byAssembly.getOrDefault(Fabric.assembly(wall), List.of()).stream()
                        .filter(other -> isParallel(other, wall))
                        .min(Comparator.comparingDouble(other -> distance(other, centre)))
                        .orElse(wall)
                        .getBoundary();
    }

    private OpaqueWall host(Surface door) {
        Element element = door.getBoundary().getElement();
        Element host = element instanceof Filling filling && filling.getOpening() != null
                ? filling.getOpening().getHost()
                : null;
        Vector3dc centre = door.getFacets().get(0).centre();
        return Collections.min(
                walls,
                Comparator.comparing((OpaqueWall wall) ->
                                wall.surface().getBoundary().getElement() != host)
                        .thenComparing(wall -> !isParallel(wall.surface(), door))
                        .thenComparingDouble(wall -> distance(wall.surface(), centre)));
    }

    private static boolean isParallel(Surface one, Surface other) {
        return one.getBoundary().getNormal().dot(other.getBoundary().getNormal()) > 0.99;
    }

    private static double distance(Surface surface, Vector3dc point) {
        return surface.getFacets().stream()
                .mapToDouble(facet -> facet.distanceTo(point))
                .min()
                .orElseThrow();
    }
}
