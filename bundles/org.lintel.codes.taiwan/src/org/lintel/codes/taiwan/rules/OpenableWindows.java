package org.lintel.codes.taiwan.rules;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.lintel.codes.taiwan.building.Category;
import org.lintel.codes.taiwan.building.Part;
import org.lintel.codes.taiwan.building.Role;
import org.lintel.codes.taiwan.building.Room;
import org.lintel.codes.taiwan.building.Skin;
import org.lintel.design.Design;
import org.lintel.model.Verdict;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Source;
import org.lintel.model.values.SpaceUse;
import org.lintel.model.values.Value;
import org.lintel.rules.Cell;
import org.lintel.rules.Criterion;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.Worksheet.Section;
import org.lintel.rules.kit.FreeArea;
import org.lintel.rules.kit.Rooms;
import org.lintel.units.Area;
import org.lintel.units.Ratio;
import org.lintel.units.UnitSystem;

/** Over 15 % of the window area of each habitable room of a dwelling must open: clause 8.3. */
record OpenableWindows(Room room, Value<Boolean> habitable, List<Part> windows, Figure<Area> openable) {
    static final Input<Boolean> HABITABLE = Input.of("habitable", "Habitable room 居室", Choice.YES_OR_NO, Scope.SPACE);
    static final Input<Boolean> WINDOWLESS_ACCEPTED =
            Input.of("windowless-accepted", "Accepted without a window 無窗居室經審查認可", Choice.YES_OR_NO, Scope.SPACE);

    private static final Set<SpaceUse> NOT_HABITABLE = EnumSet.of(
            SpaceUse.CORRIDOR,
            SpaceUse.STAIR,
            SpaceUse.LOBBY,
            SpaceUse.STORAGE,
            SpaceUse.WAREHOUSE,
            SpaceUse.RESTROOM,
            SpaceUse.BATHROOM,
            SpaceUse.LOCKER,
            SpaceUse.LAUNDRY,
            SpaceUse.MECHANICAL,
            SpaceUse.SHAFT,
            SpaceUse.PARKING);
    private static final Figure<Ratio> LEAST =
            Figure.exactly("minimum", Ratio.FRACTION.of(0.15), Source.code("clause 8.2 第8.2點"));
    private static final Ratio WHOLE = Ratio.FRACTION.of(1);

    static void check(Inspection check) {
        all(check)
                .forEach(room -> room.conclude(check.finding(room.room.space()).listing(Part.elements(room.windows))));
        roomless(check);
    }

    static Section table(Inspection check) {
        Section table = new Section(
                "Habitable rooms 居室", Sheets.ROOM, "Window area 開窗面積", "Openable area 可開啟面積", "OWR", "Verdict 判定");
        for (OpenableWindows each : all(check)) {
            table.row(
                    Cell.of(each.room.name()),
                    Cell.of(Part.area(each.windows)),
                    Cell.of(each.openable),
                    each.windows.isEmpty()
                            ? Cell.BLANK
                            : Cell.of(each.criterion().actual()),
                    Cell.of(Coverage.exemption(check).isPresent() ? Verdict.NOT_APPLICABLE : each.verdict()));
        }
        return table.note("OWR must be above 0.15.");
    }

    private static List<OpenableWindows> all(Inspection check) {
        Skin skin = Skin.of(check);
        return skin.uses().rooms().stream()
                .filter(room -> skin.uses().isIn(room, Category.RESIDENTIAL)
                        && habitable(room).optional().orElse(true))
                .map(room ->
                        of(check.design(), room, skin.parts(part -> part.room() == room && part.role() == Role.WINDOW)))
                .toList();
    }

    private static OpenableWindows of(Design design, Room room, List<Part> windows) {
        List<Figure<Area>> areas = windows.stream()
                .map(window -> share(design, window)
                        .map(
                                "openable area of "
                                        + Rooms.name(
                                                window.surface().getBoundary().getElement()),
                                "× " + window.area().format(UnitSystem.SI),
                                window.area()::times))
                .toList();
        return new OpenableWindows(
                room, habitable(room), windows, Figure.sum("openable area 可開啟窗面積", areas, Area.DIMENSION));
    }

    private static Value<Boolean> habitable(Room room) {
        return room.value(HABITABLE)
                .or(() -> room.use()
                        .flatMap(use -> use == SpaceUse.OTHER
                                ? room.value(HABITABLE)
                                : room.use().map(any -> !NOT_HABITABLE.contains(use))));
    }

    private static Figure<Ratio> share(Design design, Part window) {

        return Figure.within(
                "openable fraction of '" + window.construction() + "'",
                FreeArea.share(design, window.surface()),
                Ratio.ZERO,
                WHOLE);
    }

    /** Whatever rooms lie behind windows with no IfcSpace, they pass if each of those windows does. */
    private static void roomless(Inspection check) {
        Skin skin = Skin.of(check);
        List<Part> windows = skin.parts(part -> part.role() == Role.WINDOW
                && part.room().space() == null
                && skin.uses().isIn(part.room(), Category.RESIDENTIAL));
        Value<Boolean> complete = Rooms.areComplete(check.design());
        if (windows.isEmpty() || complete.isKnown()) {
            return;
        }
        Draft finding = check.finding().listing(Part.elements(windows));
        List<Criterion<Ratio>> each = windows.stream()
                .map(window -> share(check.design(), window).above(LEAST))
                .toList();
        each.forEach(finding::given);
        if (each.stream().allMatch(window -> window.verdict() == Verdict.PASS)) {
            finding.passes("These windows have no IfcSpace behind them, but over 15 % of each opens.");
        } else {
            finding.given(complete)
                    .undetermined("These windows have no IfcSpace behind them. Export the model with its rooms.");
        }
    }

    private Criterion<Ratio> criterion() {
        Area whole = Part.area(windows);
        return openable.map(
                        "openable window ratio OWR 可開啟窗面積比",
                        "over " + whole.format(UnitSystem.SI) + " of window",
                        area -> area.over(whole))
                .above(LEAST);
    }

    private Verdict verdict() {
        Verdict own = windows.isEmpty()
                ? room.value(WINDOWLESS_ACCEPTED)
                        .optional()
                        .map(yes -> yes ? Verdict.PASS : Verdict.FAIL)
                        .orElse(Verdict.UNDETERMINED)
                : criterion().verdict();
        return own == Verdict.FAIL && !habitable.isKnown() ? Verdict.UNDETERMINED : own;
    }

    private void conclude(Draft finding) {
        finding.given(habitable);
        if (windows.isEmpty()) {
            String message = "The room has no window, so its ratio OWR 可開啟窗面積比 cannot be taken and needs review.";
            if (habitable.isKnown()) {
                finding.given(WINDOWLESS_ACCEPTED, room.value(WINDOWLESS_ACCEPTED));
            }
            switch (verdict()) {
                case PASS -> finding.passes("The reviewer accepts this room without a window.");
                case FAIL ->
                    finding.fails(
                            "The reviewer does not accept this room without a window.", "Give it a window that opens.");
                case UNDETERMINED, NOT_APPLICABLE -> finding.undetermined(message);
            }
            return;
        }
        finding.requires(criterion()).restingOn(Part.surfaces(windows));
        if (criterion().verdict() != verdict()) {
            finding.inDoubt("That fails only if this is a habitable room 居室.");
        }
    }
}
