package org.lintel.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.markups.Names;
import org.lintel.model.Facing;
import org.lintel.model.Space;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Settings;
import org.lintel.units.Area;
import org.lintel.units.Quantity;
import org.lintel.units.Ratio;
import org.lintel.units.UnitSystem;

/** The envelope by kind, facing and orientation, and the rooms. */
record TakeoffSummary(Design design, Page page) {
    private static final int MOST_ROOMS = 40;
    private static final String NONE = "-";

    void write() {
        page.line("");
        setting(Settings.TRUE_NORTH, " clockwise from +Y");
        setting(Settings.GRADE, "");
        envelope();
        rooms();
    }

    private <T> void setting(Input<T> setting, String sense) {
        String text = design.setting(setting)
                .known()
                .map(known -> setting.type().format(known.value(), UnitSystem.SI) + sense + " (" + known.source() + ")")
                .orElse("not known; give it with --set " + setting.key() + "=...");
        page.line(setting.label() + ": " + text);
    }

    private void envelope() {
        if (design.surfaces().isEmpty()) {
            page.heading("No envelope around a conditioned room was found.");
            return;
        }
        List<String> header = new ArrayList<>(List.of("kind", "facing"));
        Stream.of(Aspect.values()).map(Aspect::word).forEach(header::add);
        header.addAll(List.of("total", "U known"));
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (Facing facing : Facing.VALUES) {
            for (SurfaceKind kind : SurfaceKind.VALUES) {
                List<Surface> surfaces = design.surfaces(kind, facing);
                if (!surfaces.isEmpty()) {
                    rows.add(row(kind, facing, surfaces));
                }
            }
        }
        page.heading("Envelope: net m², to the outside faces");
        page.table(Page.INDENT, rows);
    }

    private List<String> row(SurfaceKind kind, Facing facing, List<Surface> surfaces) {
        List<String> row = new ArrayList<>(List.of(kind.getLiteral(), facing.getLiteral()));
        for (Aspect aspect : Aspect.values()) {
            List<Surface> side = surfaces.stream()
                    .filter(surface -> Aspect.of(surface) == aspect)
                    .toList();
            row.add(side.isEmpty() ? NONE : tenths(area(side)));
        }
        Area known = area(surfaces.stream()
                .filter(surface -> design.value(surface, Inputs.U_VALUE).isKnown())
                .toList());
        row.add(tenths(area(surfaces)));
        row.add(percent(known.over(area(surfaces))));
        return row;
    }

    private void rooms() {
        List<Space> spaces = design.elements(Space.class);
        if (spaces.isEmpty()) {
            page.heading("The model has no rooms (IfcSpace).");
            return;
        }
        List<Space> rooms = design.rooms();
        List<Area> areas = rooms.stream()
                .flatMap(room -> design.value(room, Inputs.FLOOR_AREA).optional().stream())
                .toList();
        int unmeasured = rooms.size() - areas.size();
        page.heading(
                Page.count(rooms.size(), "room") + ": " + tenths(areas.stream().reduce(Area.ZERO, Area::plus)) + " m²"
                        + (unmeasured == 0 ? "" : ", and " + unmeasured + " of unknown area"));
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("m²", "lighting W", "enclosed", "use", "conditioning", "space"));
        spaces.stream().limit(MOST_ROOMS).map(this::row).forEach(rows::add);
        page.table(Page.INDENT, rows);
        if (spaces.size() > MOST_ROOMS) {
            page.omitted(Page.INDENT, spaces.size() - MOST_ROOMS);
        }
    }

    private List<String> row(Space space) {
        return List.of(
                design.value(space, Inputs.FLOOR_AREA)
                        .optional()
                        .map(TakeoffSummary::tenths)
                        .orElse(NONE),
                RoomLighting.of(space, design)
                        .optional()
                        .map(TakeoffSummary::tenths)
                        .orElse(NONE),
                Optional.ofNullable(space.getEnclosure())
                        .map(TakeoffSummary::percent)
                        .orElse(NONE),
                design.value(space, Inputs.SPACE_USE)
                        .optional()
                        .map(Choice::word)
                        .orElse(NONE),
                Choice.word(design.conditioning(space).value()),
                Names.of(space));
    }

    private static Area area(List<Surface> surfaces) {
        return surfaces.stream().map(Surface::getArea).reduce(Area.ZERO, Area::plus);
    }

    private static String tenths(Quantity<?> amount) {
        return String.format(Locale.ROOT, "%,.1f", amount.base());
    }

    /** Rounded down, so that 100 % means all. */
    private static String percent(Ratio share) {
        return (int) (share.in(Ratio.PERCENT) + 1e-3) + " %";
    }
}
