package org.lintel.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.lintel.ifc.IfcProduct;

/** Decides which products become elements, which are merged into another, and how the elements are related. */
final class Selection {
    private static final int DEEPEST = 50;
    private static final Set<String> FINISHES = Set.of("FLOORING", "SKIRTINGBOARD", "MOLDING", "SLEEVING", "WRAPPING");
    private static final Map<String, Role> BY_CLASS = Map.ofEntries(
            Map.entry("IfcWall", Role.WALL),
            Map.entry("IfcSlab", Role.SLAB),
            Map.entry("IfcRoof", Role.ROOF),
            Map.entry("IfcCurtainWall", Role.CURTAIN_WALL),
            Map.entry("IfcPlate", Role.PANEL),
            Map.entry("IfcMember", Role.FRAME),
            Map.entry("IfcColumn", Role.STRUCTURE),
            Map.entry("IfcBeam", Role.STRUCTURE),
            Map.entry("IfcFooting", Role.STRUCTURE),
            Map.entry("IfcCovering", Role.COVERING),
            Map.entry("IfcShadingDevice", Role.SHADE),
            Map.entry("IfcSite", Role.TERRAIN),
            Map.entry("IfcGeographicElement", Role.TERRAIN),
            Map.entry("IfcSpace", Role.SPACE),
            Map.entry("IfcOpeningElement", Role.OPENING),
            Map.entry("IfcWindow", Role.WINDOW),
            Map.entry("IfcDoor", Role.DOOR));

    private final Function<OptionalInt, Optional<IfcProduct>> products;
    private final Set<Integer> wholes = new HashSet<>();
    /** Of each product seen: its own item, the one that it is merged into, or none. */
    private final Map<Integer, Optional<Item>> owners = new HashMap<>();

    private final List<Item> items = new ArrayList<>();

    private Selection(Function<OptionalInt, Optional<IfcProduct>> products) {
        this.products = products;
    }

    static List<Item> of(List<IfcProduct> all, Function<OptionalInt, Optional<IfcProduct>> byId) {
        Selection selection = new Selection(byId);
        all.forEach(product -> product.relations().whole().ifPresent(selection.wholes::add));
        all.forEach(product -> selection.ownerOf(product, 0));
        List<Item> items = selection.items;
        items.sort(Comparator.comparingInt(item -> item.product().id()));
        items.stream().filter(item -> item.role() == Role.OPENING).forEach(selection::findHost);
        items.removeIf(item -> item.role() == Role.OPENING && item.holder().isEmpty());
        items.stream().filter(item -> item.role().isFilling()).forEach(selection::findOpening);
        return items;
    }

    private Optional<Item> ownerOf(IfcProduct product, int depth) {
        if (owners.putIfAbsent(product.id(), Optional.empty()) == null && depth < DEEPEST) {
            Optional<Item> whole = products.apply(product.relations().whole())
                    .filter(parent -> !parent.is("IfcSite"))
                    .flatMap(parent -> ownerOf(parent, depth + 1));
            owners.put(product.id(), product.is("IfcElementAssembly") ? whole : place(product, whole));
        }
        return owners.get(product.id());
    }

    private Optional<Item> place(IfcProduct product, Optional<Item> whole) {
        Optional<Role> role = Fixtures.roleOf(product).or(() -> roleOf(product, whole));
        boolean inFilling = whole.filter(item -> item.role().isFilling()).isPresent();
        boolean inConstruction =
                whole.filter(item -> item.role().isConstruction()).isPresent();
        if (inFilling && role.filter(Role::isFixture).isEmpty()
                || role.isEmpty() && inConstruction && isPiece(product)) {
            whole.get().merged().add(product);
            return whole;
        }
        return role.map(found -> {
            Item item = new Item(product, found);
            whole.filter(parent -> found == Role.SPACE ? parent.role() == found : inConstruction)
                    .ifPresent(parent -> parent.addPart(item));
            items.add(item);
            return item;
        });
    }

    private static boolean isPiece(IfcProduct product) {
        return product.is("IfcBuildingElementPart") || product.is("IfcBuildingElementProxy");
    }

    private Optional<Role> roleOf(IfcProduct product, Optional<Item> whole) {
        boolean inCurtainWall =
                whole.filter(item -> item.role() == Role.CURTAIN_WALL).isPresent();
        if (inCurtainWall && (isPiece(product) || product.is("IfcCurtainWall") && !wholes.contains(product.id()))) {
            return Optional.of(Role.CURTAIN_PART);
        }
        return product.own().ifcClass().lineage().stream()
                .filter(BY_CLASS::containsKey)
                .findFirst()
                .map(BY_CLASS::get)
                .filter(role -> switch (role) {
                    case FRAME ->
                        inCurtainWall || whole.filter(Selection::isRoof).isPresent();
                    case COVERING -> !FINISHES.contains(product.predefinedType());
                    case TERRAIN -> product.hasBody() && isGround(product);
                    default -> true;
                });
    }

    private static boolean isRoof(Item item) {
        return item.role() == Role.ROOF || "ROOF".equals(item.product().predefinedType());
    }

    private static boolean isGround(IfcProduct product) {
        return product.is("IfcSite")
                || "TERRAIN".equals(product.predefinedType())
                || product.own().name().matches("(?isu).*(terrain|topo(solid|graph)|gelände|地形).*");
    }

    private Optional<Item> owner(OptionalInt id) {
        return products.apply(id).flatMap(product -> owners.get(product.id()));
    }

    private void findHost(Item opening) {
        owner(opening.product().relations().host())
                .filter(host -> host.role().isConstruction())
                .ifPresent(host -> host.hold(opening));
    }

    private void findOpening(Item filling) {
        owner(filling.product().relations().opening())
                .filter(opening ->
                        opening.role() == Role.OPENING && opening.holder().isPresent())
                .ifPresent(opening -> opening.hold(filling));
        boolean overhead = filling.holder()
                .flatMap(Item::holder)
                .or(filling::whole)
                .filter(host -> host.role() == Role.ROOF || host.role() == Role.SLAB)
                .isPresent();
        if (filling.role() == Role.WINDOW
                && (overhead || filling.product().predefinedType().matches("SKYLIGHT|LIGHTDOME"))) {
            filling.setRole(Role.SKYLIGHT);
        }
    }
}
