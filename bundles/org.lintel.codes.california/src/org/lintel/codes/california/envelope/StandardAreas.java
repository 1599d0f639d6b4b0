package org.lintel.codes.california.envelope;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Value;
import org.lintel.rules.kit.Orientation;
import org.lintel.rules.kit.TypeNames;
import org.lintel.units.Area;
import org.lintel.units.Factor;

/** The areas of the standard building: the proposed one, with its glazing brought within the limits. */
final class StandardAreas {
    /** @param role differs from the surface's own where the standard building has glass for wall, or wall for glass */
    record Share(Surface surface, SurfaceKind role, Area proposed, Area standard) {}

    private final Map<Orientation, Factor> windowFactors = new EnumMap<>(Orientation.class);
    private final Factor skylightFactor;
    private final List<Share> shares = new ArrayList<>();
    private final Set<Value<?>> grounds = new LinkedHashSet<>();

    StandardAreas(Proposal proposal) {
        Exterior exterior = proposal.exterior();
        Stream.of(Orientation.values()).forEach(side -> windowFactors.put(side, proposal.windowAdjustment(side)));
        skylightFactor = proposal.skylightArea().reduction();
        grounds.add(proposal.extent());
        for (AreaLimit limit : tests(proposal)) {
            grounds.add(limit.glazed().assumed());
            if (limit.isExceeded()) {
                grounds.add(limit.allowed().assumed());
            }
        }
        Map<Surface, Area> gained = new HashMap<>();
        List<Share> glazing = adjustGlazing(proposal, gained);
        if (exterior.windows().isEmpty() && proposal.leastStandardGlazing().base() > 0) {
            glazing.addAll(glazeBlankWalls(proposal, gained));
        }
        for (Surface opaque : exterior.opaque()) {
            Area standard = opaque.getArea().plus(gained.getOrDefault(opaque, Area.ZERO));
            shares.add(new Share(opaque, opaque.getKind(), opaque.getArea(), standard));
        }
        keepWallsFromGoingNegative(proposal.site());
        shares.addAll(glazing);
    }

    /** The areas of glazing that the edition limits. */
    static List<AreaLimit> tests(Proposal proposal) {
        return Stream.concat(proposal.windowAreaTests().stream(), Stream.of(proposal.skylightArea()))
                .toList();
    }

    List<Share> shares() {
        return shares;
    }

    List<Value<?>> grounds() {
        return List.copyOf(grounds);
    }

    Area total(SurfaceKind role, Function<Share, Area> building) {
        return shares.stream()
                .filter(share -> share.role() == role)
                .map(building)
                .reduce(Area.ZERO, Area::plus);
    }

    private List<Share> adjustGlazing(Proposal proposal, Map<Surface, Area> gained) {
        Exterior exterior = proposal.exterior();
        Hosts hosts = new Hosts(exterior, proposal.site());
        List<Share> glazing = new ArrayList<>();
        Map<List<Surface>, Area> freed = new LinkedHashMap<>();
        for (Surface surface : exterior.glazing()) {
            SurfaceKind role = exterior.role(surface);
            boolean window = role == SurfaceKind.WINDOW;
            Factor factor = window ? windowFactors.get(proposal.site().quarter(surface)) : skylightFactor;
            Area proposed = exterior.area(surface);
            Area standard = proposed.times(factor.base());
            glazing.add(new Share(surface, role, proposed, standard));
            if (factor.base() == 1) {
                continue;
            }
            List<Surface> around = hosts.of(surface);
            if (around.isEmpty()) {
                Area opaque = proposed.minus(standard).max(Area.ZERO);
                glazing.add(new Share(surface, window ? SurfaceKind.WALL : SurfaceKind.ROOF, Area.ZERO, opaque));
                assume(
                        "Where glazing has nothing opaque around it, the standard building has light construction of the class 'other'.");
            } else {
                freed.merge(around, proposed.minus(standard), Area::plus);
                assume(
                        "The standard building trades glazing with the wall or roof that it is set in, or else with the others that face its way.");
            }
        }
        freed.forEach((around, area) -> Hosts.spread(area, around, gained));
        return glazing;
    }

    private List<Share> glazeBlankWalls(Proposal proposal, Map<Surface, Area> gained) {
        Map<Surface, Area> windows = new LinkedHashMap<>();
        Hosts hosts = new Hosts(proposal.exterior(), proposal.site());
        for (Surface surface : proposal.exterior().grossWall()) {
            List<Surface> walls = surface.getKind() == SurfaceKind.DOOR ? hosts.of(surface) : List.of(surface);
            Hosts.spread(surface.getArea().times(proposal.leastStandardGlazing()), walls, windows);
        }
        windows.forEach((wall, area) -> gained.merge(wall, area.times(-1), Area::plus));
        assume("The building has no window, so those of the standard building are spread evenly over its walls.");
        return windows.entrySet().stream()
                .map(each -> new Share(each.getKey(), SurfaceKind.WINDOW, Area.ZERO, each.getValue()))
                .toList();
    }

    /** The form stops at zero for each type of wall on each side, so one piece's shortfall comes out of the others. */
    private void keepWallsFromGoingNegative(Site site) {
        if (shares.stream().allMatch(share -> share.standard().base() >= 0)) {
            return;
        }
        Function<Share, List<?>> row =
                share -> List.of(share.role(), TypeNames.of(share.surface()), site.quarter(share.surface()));
        Map<List<?>, Area> net = new HashMap<>();
        Map<List<?>, Area> left = new HashMap<>();
        for (Share share : shares) {
            net.merge(row.apply(share), share.standard(), Area::plus);
            left.merge(row.apply(share), share.standard().max(Area.ZERO), Area::plus);
        }
        shares.replaceAll(share -> {
            Area kept = share.standard().base() <= 0
                    ? Area.ZERO
                    : share.standard()
                            .times(net.get(row.apply(share)).max(Area.ZERO).over(left.get(row.apply(share))));
            return new Share(share.surface(), share.role(), share.proposed(), kept);
        });
    }

    private void assume(String sentence) {
        grounds.add(Value.assumed(true, sentence));
    }
}
