package org.lintel.codes.hawaii.envelope;

import static org.lintel.model.Verdict.FAIL;
import static org.lintel.units.UnitSystem.INCH_POUND;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lintel.codes.hawaii.Coverage;
import org.lintel.codes.hawaii.Uses;
import org.lintel.design.Design;
import org.lintel.model.Element;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Source;
import org.lintel.model.values.SpaceUse;
import org.lintel.model.values.Value;
import org.lintel.rules.Draft;
import org.lintel.rules.Figure;
import org.lintel.rules.Inspection;
import org.lintel.rules.kit.OneOf;
import org.lintel.rules.kit.Proviso;
import org.lintel.rules.kit.Surfaces;
import org.lintel.units.Ratio;

/** The limits on the openings of air-conditioned rooms, and of commercial rooms that are sealed instead of ventilated (8.3(e)(2)). */
final class AirLeakage {
    private static final Ratio UNSEALABLE_SHARE = Ratio.PERCENT.of(2);
    private static final Pattern JALOUSIE = Pattern.compile("jalousie|louv(er|re)", Pattern.CASE_INSENSITIVE);
    private static final Pattern REVOLVING = Pattern.compile("revolving", Pattern.CASE_INSENSITIVE);

    private AirLeakage() {}

    static Optional<String> nothingSealed(Inspection check) {
        return sealed(
                                check,
                                Stream.concat(
                                                Fabric.of(check).grossWall().stream(),
                                                Fabric.of(check).grossRoof().stream())
                                        .toList())
                        .isEmpty()
                ? Optional.of("No room is air conditioned or sealed.")
                : Optional.empty();
    }

    static void jalousies(Inspection check) {
        List<Surface> wall = sealed(check, Fabric.of(check).grossWall());
        Draft finding = check.finding().total().restingOn(wall);
        List<Surface> jalousies = new ArrayList<>();
        for (Surface opening : wall.stream()
                .filter(surface -> surface.getKind() != SurfaceKind.WALL)
                .toList()) {
            Value<Boolean> jalousie = check.design()
                    .value(opening, EnvelopeInputs.JALOUSIE)
                    .or(() -> Value.assumed(
                            isNamed(opening, JALOUSIE),
                            "An opening is a jalousie if its name or type says so, unless jalousie is entered."));
            finding.given(jalousie);
            if (jalousie.optional().orElseThrow()) {
                jalousies.add(opening);
            }
        }
        finding.listing(Surfaces.elements(jalousies))
                .requires(Figure.exactly("area that cannot be sealed", Surfaces.area(jalousies), Source.geometry())
                        .atMost(Figure.exactly("exterior wall area", Surfaces.area(wall), Source.geometry())
                                .map("allowed area", "2 % of the wall", area -> area.times(UNSEALABLE_SHARE))));
    }

    static void entrances(Inspection check) {
        Design design = check.design();
        Coverage coverage = Coverage.of(check);
        OneOf<Boolean> commercial = coverage.buildingClass().map(kind -> !kind.isResidential());
        List<Surface> doors = sealed(check, Fabric.of(check).grossWall()).stream()
                .filter(surface -> surface.getKind() == SurfaceKind.DOOR)
                .filter(door -> !isEntrance(design, commercial, door).is(false))
                .toList();
        if (doors.isEmpty()) {
            check.finding().doesNotApply("No commercial entrance opens into an air-conditioned room.");
        }
        ByElement.each(check, doors, door -> door, door -> true, (finding, door) -> {
            OneOf<Boolean> entrance = isEntrance(design, commercial, door);
            entrance.grounds().forEach(finding::given);
            Value<Boolean> closes = selfClosing(design, door);
            Proviso.of(
                            OneOf.from(closes, List.of(true, false)),
                            "The door is self-closing or revolving.",
                            "The door does not close by itself.",
                            "It is not known whether the door closes by itself.")
                    .remediedBy("a door closer")
                    .conclude(finding.given(EnvelopeInputs.SELF_CLOSING, closes), INCH_POUND);
            if (finding.restingOn(List.of(door)).verdict() == FAIL && !entrance.is(true)) {
                finding.inDoubt("That matters only if it is a commercial entrance.");
            }
        });
    }

    private static OneOf<Boolean> isEntrance(Design design, OneOf<Boolean> commercial, Surface door) {
        Value<Boolean> entered = design.value(door, EnvelopeInputs.ENTRANCE);
        if (entered.isKnown()) {
            return OneOf.from(entered, List.of());
        } else if (door.getRoom() != null && Uses.is(design, door.getRoom(), SpaceUse.BEDROOM)) {
            return OneOf.just(false);
        }
        return commercial.assuming(
                "An outside door of a commercial building is an entrance, unless entrance is entered as no.");
    }

    private static Value<Boolean> selfClosing(Design design, Surface door) {
        Value<Boolean> entered = design.value(door, EnvelopeInputs.SELF_CLOSING);
        if (!entered.isKnown() && isNamed(door, REVOLVING)) {
            return Value.assumed(true, "A door named as revolving is one.");
        }
        return entered.or(() -> door.getBoundary().getElement().getProperties().stream()
                .filter(property ->
                        "SelfClosing".equals(property.name()) && property.set().startsWith("Pset_DoorCommon"))
                .flatMap(property -> flag(property.text()).stream())
                .<Value<Boolean>>map(closes -> Value.of(closes, Source.property("Pset_DoorCommon.SelfClosing")))
                .findFirst()
                .orElse(entered));
    }

    private static Optional<Boolean> flag(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> Optional.of(true);
            case "false", "no" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    private static boolean isNamed(Surface opening, Pattern words) {
        Element element = opening.getBoundary().getElement();
        return Stream.of(
                        element.getName(),
                        element.getObjectType(),
                        element.getType() == null ? null : element.getType().getName())
                .anyMatch(name -> name != null && words.matcher(name).find());
    }

    private static List<Surface> sealed(Inspection check, List<Surface> surfaces) {
        Coverage coverage = Coverage.of(check);
        return surfaces.stream()
                .filter(surface -> coverage.isAirConditioned(surface.getRoom())
                        || coverage.isSealedWithoutCooling(surface.getRoom()))
                .toList();
    }
}
