package org.lintel.codes.california.assemblies;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.codes.california.Edition1998;
import org.lintel.codes.california.Edition2005;
import org.lintel.design.Design;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Source;
import org.lintel.model.values.Value;
import org.lintel.rules.DefaultTable;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Table;
import org.lintel.units.Ratio;
import org.lintel.units.Thickness;
import org.lintel.units.UValue;

/** The default U-value and SHGC of a product with no rating (§116), from what is entered about it. */
public final class UnratedGlazing {
    private static final Table ADJUSTMENTS = Edition1998.table("default-u-adjustments");
    private static final Table SHGC_1998 = Edition1998.table("default-shgc");
    private static final Thickness WIDE_SPACER = Thickness.INCHES.of(7.0 / 16);

    static final UnratedGlazing OF_1998 = new UnratedGlazing(Edition1998.table("default-u"), true);
    public static final UnratedGlazing OF_2005 = new UnratedGlazing(Edition2005.table("default-u"), false);

    private record Cell(String row, String column) {}

    private final Table uValues;
    private final boolean thermalBreakInTheField;

    private UnratedGlazing(Table uValues, boolean thermalBreakInTheField) {
        this.uValues = uValues;
        this.thermalBreakInTheField = thermalBreakInTheField;
    }

    DefaultTable<UValue> uValuesToPick() {
        return FenestrationDefaults.uValues(uValues, ADJUSTMENTS);
    }

    public Figure<UValue> uValue(Design design, Surface product) {
        OneOf<Cell> cells = frame(design, product)
                .flatMap(frame -> type(design, product)
                        .flatMap(type -> panes(design, product).map(panes -> cell(frame, type, panes))));
        List<String> notes = adjustments(design, product);
        Value<GlazingInputs.Frame> frame = design.value(product, GlazingInputs.UNRATED_FRAME);
        String told = cells.cases().size() > 2
                ? "any row"
                : cells.cases().stream().map(cell -> describe(cell, notes)).collect(Collectors.joining(" or "));
        return cells.figure(
                        "U",
                        Source.code(uValues.name() + ": " + told),
                        cell -> UValue.INCH_POUND.of(uValues.number(cell.row(), cell.column())
                                + applying(notes, cell)
                                        .mapToDouble(note -> ADJUSTMENTS.number(note, "change"))
                                        .sum()))
                .given(frame)
                .assuming("An unrated product has no low-E glazing, wide spacer or dividers unless entered.");
    }

    /** Table 3-11 of 1998, which has rows for windows only. */
    Optional<Figure<Ratio>> shgc(Design design, Surface product) {
        if (product.getKind() != SurfaceKind.WINDOW) {
            return Optional.empty();
        }
        Value<Boolean> tinted = design.value(product, GlazingInputs.TINTED)
                .or(() -> Value.assumed(false, "Unrated glass is clear unless it is entered as tinted."));
        String glass = tinted.optional().orElseThrow() ? "tinted" : "uncoated";
        OneOf<Cell> cells = frame(design, product)
                .flatMap(frame -> opening(design, product)
                        .flatMap(opening -> panes(design, product)
                                .map(panes -> new Cell(frame + ", " + opening + ", " + glass, panes))));
        List<String> names =
                cells.cases().stream().map(cell -> describe(cell, List.of())).toList();
        return Optional.of(cells.given(tinted)
                .figure(
                        "SHGC",
                        SHGC_1998.source(names),
                        cell -> new Ratio(SHGC_1998.number(cell.row(), cell.column()))));
    }

    /** The tables credit no thermal break to a single pane. */
    private Cell cell(String frame, String type, String panes) {
        String row = frame + ", " + type;
        return new Cell(uValues.optional(row, panes).isPresent() ? row : "metal, " + type, panes);
    }

    private OneOf<String> frame(Design design, Surface product) {
        boolean inField = isFieldFabricated(design, product);
        return OneOf.from(design.value(product, GlazingInputs.UNRATED_FRAME), List.of(GlazingInputs.Frame.values()))
                .map(frame -> switch (frame) {
                    case METAL -> "metal";
                    case THERMAL_BREAK -> inField && !thermalBreakInTheField ? "metal" : "metal with thermal break";
                    case NON_METAL -> "non-metal";
                    case METAL_CLAD -> inField ? "metal" : "non-metal";
                });
    }

    private static OneOf<String> type(Design design, Surface product) {
        if (product.getKind() != SurfaceKind.WINDOW) {
            return OneOf.just(Choice.word(product.getKind()));
        }
        return design.value(product, GlazingInputs.GARDEN_WINDOW).optional().orElse(false)
                ? OneOf.just("greenhouse or garden window")
                : opening(design, product);
    }

    private static OneOf<String> opening(Design design, Surface window) {
        Value<Boolean> stated = design.value(window, Inputs.OPERABLE);
        Value<Boolean> byArea = design.value(window, Inputs.OPENABLE_FRACTION).map(share -> share.base() > 0);
        Value<Boolean> opens = byArea.isEntered() && !stated.isEntered() ? byArea : stated;
        return OneOf.from(opens, List.of(true, false)).map(yes -> yes ? "operable" : "fixed");
    }

    private static OneOf<String> panes(Design design, Surface product) {
        return OneOf.from(design.value(product, GlazingInputs.PANES), List.of(GlazingInputs.Panes.values()))
                .map(panes -> Choice.word(panes) + " pane");
    }

    /** The rows of the table's notes that the product's features call for. */
    private static List<String> adjustments(Design design, Surface product) {
        boolean wide = design.value(product, GlazingInputs.SPACER)
                .optional()
                .filter(gap -> gap.isAtLeast(WIDE_SPACER))
                .isPresent();
        GlazingInputs.Dividers dividers =
                design.value(product, GlazingInputs.DIVIDERS).optional().orElse(GlazingInputs.Dividers.NONE);
        List<String> notes = new ArrayList<>();
        if (design.value(product, GlazingInputs.UNRATED_FRAME)
                .optional()
                .equals(Optional.of(GlazingInputs.Frame.METAL_CLAD))) {
            notes.add("manufactured with metal cladding");
        }
        if (wide) {
            notes.add("spacer 7/16 in or wider");
        } else if (dividers == GlazingInputs.Dividers.BETWEEN_PANES) {
            notes.add("dividers between panes with a spacer under 7/16 in");
        }
        if (design.value(product, GlazingInputs.LOW_E).optional().orElse(false)) {
            notes.add("certified low-E glazing");
        }
        if (dividers == GlazingInputs.Dividers.TRUE_DIVIDED) {
            notes.add("true divided lites");
        }
        return notes;
    }

    private static Stream<String> applying(List<String> notes, Cell cell) {
        return notes.stream()
                .filter(note -> (cell.row() + ", " + cell.column()).contains(ADJUSTMENTS.text(note, "products")));
    }

    private static String describe(Cell cell, List<String> notes) {
        return Stream.concat(Stream.of(cell.row() + ", " + cell.column()), applying(notes, cell))
                .collect(Collectors.joining("; "));
    }

    private static boolean isFieldFabricated(Design design, Surface product) {
        return GlazingInputs.fabrication(design, product).value() == GlazingInputs.Fabrication.FIELD_FABRICATED;
    }
}
