package org.lintel.codes.california.assemblies;

import java.util.List;
import java.util.function.Function;
import org.lintel.codes.california.Edition1998;
import org.lintel.model.Facing;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Framing;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Value;
import org.lintel.rules.Figure;
import org.lintel.rules.kit.Table;
import org.lintel.units.RValue;
import org.lintel.units.UValue;
import org.lintel.units.UnitSystem;

/** The sheets of Table B-7. A wood and a metal sheet share a name, so an entry ends with the material. */
final class StandardAssemblies {
    private static final Table TABLE = Edition1998.table("standard-assemblies");
    private static final List<String> MATERIALS = List.of("wood", "metal");
    /** What an R-value can lose in being written in SI. */
    private static final RValue ROUNDING = RValue.INCH_POUND.of(0.05);

    private StandardAssemblies() {}

    static Choice<String> choice() {
        List<String> entries = TABLE.rows().stream()
                .flatMap(sheet -> MATERIALS.stream()
                        .filter(material -> TABLE.optional(sheet, material).isPresent())
                        .map(material -> sheet + "-" + material))
                .toList();
        return new Choice<>(String.class, entries, Function.identity());
    }

    static Framing framing(String entry) {
        return entry.endsWith("wood") ? Framing.WOOD_FRAME : Framing.METAL_FRAME;
    }

    static Value<RValue> insulation(String entry) {
        String sheet = entry.split("-")[0];
        return Value.of(RValue.INCH_POUND.of(TABLE.number(sheet, "insulation")), TABLE.source(List.of(sheet)));
    }

    static Assembly of(Description built, String entry) {
        String sheet = entry.split("-")[0];
        String material = entry.split("-")[1];
        boolean metal = framing(entry) == Framing.METAL_FRAME;
        Assembly.Method method = metal ? Assembly.Method.METAL : Assembly.Method.WOOD;
        Surface surface = built.surface();
        if (!suits(sheet, surface)
                || built.value(Inputs.CONSTRUCTION).optional().orElse(framing(entry)) != framing(entry)) {
            return Assembly.refused(
                    method,
                    surface,
                    "The sheet " + entry + " is for another kind of surface or construction.",
                    Value.missing(AssemblyInputs.STANDARD_ASSEMBLY, surface));
        }
        Value<RValue> entered = built.value(AssemblyInputs.CAVITY_R)
                .map(cavity -> cavity.plus(built.enteredSheathing().least()))
                .or(() -> built.value(Inputs.INSULATION_R));
        if (entered.isEntered()
                && !entered.optional()
                        .orElseThrow()
                        .plus(ROUNDING)
                        .isAtLeast(insulation(entry).optional().orElseThrow())) {
            return Assembly.refused(
                    method,
                    surface,
                    "The sheet " + entry + " has more insulation than is entered.",
                    Value.missing(AssemblyInputs.STANDARD_ASSEMBLY, surface));
        }
        RValue foam = RValue.INCH_POUND.of(metal ? TABLE.number(sheet, "foam on metal") : 0);
        if (!built.enteredSheathing().least().plus(ROUNDING).isAtLeast(foam)) {
            return Assembly.refused(
                    method,
                    surface,
                    "The sheet " + entry + " includes foam board of " + foam.format(UnitSystem.INCH_POUND)
                            + ", and serves only where sheathing-r is at least that.",
                    Value.missing(AssemblyInputs.SHEATHING_R, surface));
        }
        UValue u = UValue.INCH_POUND.of(TABLE.number(sheet, material));
        return Assembly.tabled(method, Figure.exactly("U", u, TABLE.source(List.of(sheet + ", " + material))))
                .assuming("The assembly has the layers of sheet " + sheet + " of Table B-7.");
    }

    /** An FC sheet takes credit for a crawl space. */
    private static boolean suits(String sheet, Surface surface) {
        return switch (sheet.charAt(0)) {
            case 'W' -> surface.getKind() == SurfaceKind.WALL;
            case 'R' -> surface.getKind() == SurfaceKind.ROOF;
            default ->
                surface.getKind() == SurfaceKind.FLOOR
                        && (sheet.startsWith("FX") || surface.getFacing() == Facing.UNCONDITIONED);
        };
    }
}
