package org.lintel.reports;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lintel.design.Design;
import org.lintel.model.Boundary;
import org.lintel.model.Element;
import org.lintel.model.Exposure;
import org.lintel.model.Facing;
import org.lintel.model.Measure;
import org.lintel.model.Space;
import org.lintel.model.Subject;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Conditioning;
import org.lintel.model.values.Input;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Projection;
import org.lintel.model.values.Scope;
import org.lintel.model.values.Settings;
import org.lintel.model.values.SurfaceKinds;
import org.lintel.model.values.Value;
import org.lintel.rules.EnergyCode;
import org.lintel.units.Quantity;
import org.lintel.units.UnitSystem;

/** The {@code takeoff} object of the JSON result. */
final class TakeoffJson implements Json.Fields {
    private final Result result;
    private final Design design;
    private final Map<Space, List<Element>> windows;

    TakeoffJson(Result result) {
        this.result = result;
        design = result.design();
        Stream<Boundary> onEnvelope = design.surfaces().stream()
                .filter(surface -> SurfaceKinds.isGlazed(surface.getKind()) && surface.getFacing() == Facing.OUTDOORS)
                .map(Surface::getBoundary);
        windows = Stream.concat(
                        onEnvelope, design.building().getBoundaries().stream().filter(this::isWindowOffEnvelope))
                .filter(boundary -> boundary.getRoom() != null)
                .collect(Collectors.groupingBy(
                        Boundary::getRoom, Collectors.mapping(Boundary::getElement, Collectors.toList())));
    }

    /** A room that is not conditioned has no surfaces, but it has its windows. */
    private boolean isWindowOffEnvelope(Boundary boundary) {
        Space front = boundary.getFront();
        return SurfaceKinds.isGlazed(boundary.getKind())
                && boundary.getRoom() != null
                && design.conditioning(boundary.getRoom()).value() != Conditioning.CONDITIONED
                && (boundary.getExposure() != Exposure.INDOORS
                        || front != null && design.conditioning(front).value() == Conditioning.OUTDOORS);
    }

    @Override
    public void write(Json json) throws IOException {
        json.text(
                "measure",
                result.code().map(EnergyCode::measure).orElse(Measure.OUTSIDE).getLiteral());
        sourced(json, "grade", Settings.GRADE, design.setting(Settings.GRADE));
        sourced(json, "trueNorth", Settings.TRUE_NORTH, design.setting(Settings.TRUE_NORTH));
        json.objects("spaces", design.elements(Space.class), this::space);
        json.objects("surfaces", result.assessment().getSurfaces(), this::surface);
    }

    private void space(Json json, Space space) throws IOException {
        json.guid("guid", space);
        json.text("name", space.getName());
        json.text("longName", space.getLongName());
        json.text("storey", space.getStorey() == null ? null : space.getStorey().getName());
        json.number("area", design.value(space, Inputs.FLOOR_AREA).optional().orElse(null));
        json.number("volume", design.value(space, Inputs.VOLUME).optional().orElse(null));
        json.text(
                "use",
                design.value(space, Inputs.SPACE_USE)
                        .optional()
                        .map(Choice::word)
                        .orElse(null));
        json.text("conditioning", Choice.word(design.conditioning(space).value()));
        json.number("lightingWatts", RoomLighting.of(space, design).optional().orElse(null));
        json.number("enclosure", space.getEnclosure());
        json.number("depth", space.getDepth());
        json.guids("windows", windows.getOrDefault(space, List.of()));
        json.guids("neighbours", space.getNeighbours());
        json.object("values", values -> {
            for (Input<?> input : inputs(Scope.SPACE)) {
                if (input.equals(Inputs.CONDITIONING)) {
                    known(values, Inputs.CONDITIONING, design.conditioning(space));
                } else if (input.equals(Inputs.LIGHTING_WATTS)) {
                    known(values, Inputs.LIGHTING_WATTS, RoomLighting.of(space, design));
                } else {
                    known(values, input, space);
                }
            }
        });
    }

    private void surface(Json json, Surface surface) throws IOException {
        Boundary boundary = surface.getBoundary();
        Element element = boundary.getElement();
        json.guid("guid", element);
        json.text("name", surface.getName());
        json.text("type", element.getType() == null ? null : element.getType().getName());
        json.text("kind", surface.getKind().getLiteral());
        json.text("facing", surface.getFacing().getLiteral());
        json.number("area", surface.getArea());
        json.number("azimuth", surface.getAzimuth());
        json.number("tilt", surface.getTilt());
        json.guid("space", surface.getRoom());
        json.guids("layers", boundary.getLayers());
        json.flag("strip", boundary.isStrip());
        sourced(json, "uValue", Inputs.U_VALUE, design.value(surface, Inputs.U_VALUE));
        json.object("values", values -> {
            for (Input<?> input : inputs(Scope.of(surface.getKind()))) {
                if (!input.equals(Inputs.U_VALUE)) {
                    known(values, input, surface);
                }
            }
        });
        if (surface.getKind() == SurfaceKind.WINDOW) {
            json.object("overhang", boundary.getOverhang(), TakeoffJson::projection);
            json.object("leftFin", boundary.getLeftFin(), TakeoffJson::projection);
            json.object("rightFin", boundary.getRightFin(), TakeoffJson::projection);
        }
    }

    private static void projection(Json json, Projection projection) throws IOException {
        json.number("depth", projection.depth());
        json.number("gap", projection.gap());
        json.number("runOn", projection.runOn());
        json.number("windowSpan", projection.windowSpan());
    }

    private static List<Input<?>> inputs(Scope scope) {
        return Inputs.ALL.stream()
                .filter(input -> input.scopes().contains(scope) && !input.equals(Inputs.PROBLEM_ACCEPTED))
                .toList();
    }

    private <T> void known(Json json, Input<T> input, Subject subject) throws IOException {
        known(json, input, design.value(subject, input));
    }

    private static <T> void known(Json json, Input<T> input, Value<T> value) throws IOException {
        if (value.isKnown()) {
            sourced(json, input.key(), input, value);
        }
    }

    private static <T> void sourced(Json json, String name, Input<T> input, Value<T> value) throws IOException {
        json.object(name, value.known().orElse(null), (fields, known) -> {
            if (known.value() instanceof Quantity<?> amount) {
                fields.number("value", amount);
            } else {
                fields.text("value", input.type().format(known.value(), UnitSystem.SI));
            }
            fields.text("source", known.source().detail());
            if (!known.assumptions().isEmpty()) {
                fields.texts("assumptions", known.assumptions());
            }
        });
    }
}
