package org.lintel.importer;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.ifc.IfcDefinition;
import org.lintel.ifc.IfcProduct;
import org.lintel.ifc.IfcPropertySet;

/** Tells luminaires and air terminals from other equipment, including what exporters wrongly type as lights. */
final class Fixtures {
    private static final String DEVICES = "switch(es)?|dimmers?|sockets?|receptacles?|outlets?|sensors?|detectors?"
            + "|thermostats?|push ?buttons?|\\w*schalter|\\w*taster|\\w*steckdosen?|\\w*melder|interrupteurs?|prises?"
            + "|détecteurs?|capteurs?|interruptor(es)?|enchufes?|\\w*schakelaars?|stopcontact";
    private static final String SANITARY = "toilets?|wc|water closets?|urinals?|sinks?|(wash ?)?basins?|lavatory"
            + "|bidets?|bath ?tubs?|toilettes?|waschbecken|waschtisch|spüle|lavabos?|éviers?|urinoirs?|inodoros?|wastafel";
    private static final Pattern OTHER_THING = Pattern.compile(
            "\\b(" + DEVICES + "|" + SANITARY + ")\\b|开关|開關|插座|传感器|感應器|感測器|马桶|馬桶|便器|洗手盆|洗脸盆|水槽",
            Pattern.UNICODE_CHARACTER_CLASS);
    /** A light switch is no light. */
    private static final Pattern FOR_LIGHTS =
            Pattern.compile("\\b(day)?light(ing)? (" + DEVICES + ")|lichtschalter|[灯燈](开关|開關)");

    private static final Pattern A_LIGHT = Pattern.compile("lights?\\b|luminai?r|lamp|lámpara|pendant|sconce|troffer"
            + "|batten|spot|fluoresc|\\bled\\b|leuchte|strahler|licht|éclairage|plafonnier|applique|hublot|armatuur"
            + "|\\d ?w(atts?)?\\b|[灯燈]");

    private Fixtures() {}

    static Optional<Role> roleOf(IfcProduct product) {
        if (isExportedAsLight(product)) {
            return isSomethingElse(product) ? Optional.empty() : Optional.of(Role.LUMINAIRE);
        }
        return isExportedAs(product, "AirTerminal") ? Optional.of(Role.AIR_TERMINAL) : Optional.empty();
    }

    static boolean isExportedAsLight(IfcProduct product) {
        return isExportedAs(product, "LightFixture");
    }

    /** IFC2X3 has no class for the occurrence, so without a type only its property sets tell. */
    private static boolean isExportedAs(IfcProduct product, String kind) {
        return product.is("Ifc" + kind)
                || product.isTyped("Ifc" + kind + "Type")
                || product.is("IfcFlowTerminal")
                        && sets(product).anyMatch(set -> set.name().startsWith("Pset_" + kind + "Type"));
    }

    /** A light left out could give a wrong pass, so any sign of a light outweighs the rest. */
    private static boolean isSomethingElse(IfcProduct product) {
        String names = words(Stream.concat(
                Stream.of(product.objectType()), product.definitions().map(IfcDefinition::name)));
        String all = names + " " + words(product.definitions().map(IfcDefinition::description));
        boolean other = OTHER_THING.matcher(names).find()
                || Stream.of("IfcSwitchingDevice", "IfcOutlet", "IfcSensor", "IfcSanitaryTerminal")
                        .anyMatch(product::is);
        return other && !A_LIGHT.matcher(FOR_LIGHTS.matcher(all).replaceAll("")).find() && !hasWattage(product);
    }

    private static boolean hasWattage(IfcProduct product) {
        return sets(product)
                .flatMap(set -> set.properties().stream())
                .anyMatch(property -> property.name().matches("(?is).*(watt|lumen|luminous).*")
                        && property.text().matches("(?s).*[1-9].*"));
    }

    private static String words(Stream<String> texts) {
        return texts.collect(Collectors.joining(" : "))
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|[_-]", " ")
                .toLowerCase(Locale.ROOT);
    }

    private static Stream<IfcPropertySet> sets(IfcProduct product) {
        return product.definitions().flatMap(definition -> definition.propertySets().stream());
    }
}
