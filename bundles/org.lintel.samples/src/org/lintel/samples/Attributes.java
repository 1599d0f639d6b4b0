package org.lintel.samples;

import static java.util.Arrays.asList;
import static org.lintel.samples.StepFile.enumeration;

import java.util.List;
import java.util.Objects;
import org.lintel.samples.StepFile.Token;

/** The last attributes of products and types, which differ from class to class and from schema to schema. */
final class Attributes {
    private static final Token UNDEFINED = enumeration("NOTDEFINED");
    private static final Token ELEMENT = enumeration("ELEMENT");

    private Attributes() {}

    /** Those after Representation. */
    static List<?> of(Product product, Schema schema, Double height, Double width) {
        Token predefined = enumeration(product.predefinedType);
        if (schema != Schema.IFC2X3) {
            return switch (product.ifcClass) {
                case SPACE -> asList(product.longName, ELEMENT, predefined, null);
                case WINDOW, DOOR -> asList(null, height, width, predefined, null, null);
                default -> asList(null, predefined);
            };
        }
        Token side = enumeration("EXTERNAL".equals(product.predefinedType) ? "EXTERNAL" : "INTERNAL");
        return switch (product.ifcClass) {
            case SPACE -> asList(product.longName, ELEMENT, side, null);
            case WINDOW, DOOR -> asList(null, height, width);
            case SLAB, COVERING, RAILING -> asList(null, predefined);
            case ROOF, FOOTING, STAIR -> asList(null, Objects.requireNonNullElse(predefined, UNDEFINED));
            case PROXY, SHADING_DEVICE -> asList(null, null);
            default -> asList((Object) null);
        };
    }

    /** Those after Tag. */
    static List<?> of(ProductType type, IfcClass ifcClass, Schema schema) {
        Token predefined = Objects.requireNonNullElse(enumeration(type.predefinedType), UNDEFINED);
        boolean ifc2x3 = schema == Schema.IFC2X3;
        return switch (ifcClass) {
            case WINDOW, DOOR ->
                ifc2x3 ? asList(UNDEFINED, UNDEFINED, false, false) : asList(null, predefined, UNDEFINED, null, null);
            case SPACE -> ifc2x3 ? asList(null, UNDEFINED) : asList(null, predefined, null);
            default -> asList(null, predefined);
        };
    }
}
