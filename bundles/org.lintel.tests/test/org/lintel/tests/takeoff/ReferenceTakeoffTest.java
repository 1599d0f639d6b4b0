package org.lintel.tests.takeoff;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lintel.model.Facing;
import org.lintel.model.Filling;
import org.lintel.model.Space;
import org.lintel.model.Surface;
import org.lintel.model.SurfaceKind;
import org.lintel.model.values.Inputs;
import org.lintel.model.values.Settings;

/** Real exports against figures that were model-computed from them by another method. */
class ReferenceTakeoffTest {
    private static final Path CORPUS = Path.of(System.getProperty("lintel.root"), "..", "shared", "corpus");

    private final List<Executable> checks = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "archicad-fzk-haus.ifc",
                "revit-duplex-arch.ifc",
                "archicad-institute.ifczip",
                "revit-digitalhub-de.ifczip",
                "revit-two-storey.ifc",
                "revit-sample-house-ifc4.ifc",
                "archicad-hybrid-office.ifczip",
                "revit-restaurant-feet.ifczip",
                "archicad-niedriha.ifc",
                "archicad-curtain-wall.ifc"
            })
    void holdsWithinItsTolerances(String file) throws Exception {
        assumeTrue(Files.isDirectory(CORPUS), "there is no corpus");
        JsonNode reference = new ObjectMapper()
                .readTree(CORPUS.resolve("reference-takeoff.json").toFile())
                .get("models")
                .get(file.substring(0, file.indexOf('.')));
        Measured measured = Measured.of(CORPUS.resolve("ifc").resolve(file))
                .with("building", "grade", reference.get("grade").asText());

        assertEquals(
                reference.get("trueNorth").asDouble(),
                measured.design()
                        .setting(Settings.TRUE_NORTH)
                        .optional()
                        .orElseThrow()
                        .base(),
                0.1);
        spaces(reference, measured);
        areas(reference, measured);
        orientations(reference, measured);
        listed(reference.get("exteriorWindows"), measured, SurfaceKind.WINDOW, true);
        listed(reference.get("skylights"), measured, SurfaceKind.SKYLIGHT, true);
        listed(reference.get("exteriorDoors"), measured, SurfaceKind.DOOR, true);
        listed(reference.get("interiorWindows"), measured, SurfaceKind.WINDOW, false);
        assertAll(checks);
    }

    private void spaces(JsonNode reference, Measured measured) {
        List<Space> spaces = measured.design().elements(Space.class);
        checks.add(() -> assertEquals(reference.get("spaces").asInt(), spaces.size(), "spaces"));
        figure(
                reference,
                "floorArea",
                spaces.stream()
                        .flatMap(space -> measured.design().value(space, Inputs.FLOOR_AREA).optional().stream())
                        .mapToDouble(area -> area.base())
                        .sum());
        Set<String> openAir = reference.get("openAirSpaces").properties().stream()
                .map(entry -> entry.getKey())
                .collect(Collectors.toSet());
        checks.add(() -> assertEquals(
                openAir,
                spaces.stream().filter(Space::isOpenToSky).map(Space::getGuid).collect(Collectors.toSet()),
                "open to the sky"));
    }

    private void areas(JsonNode reference, Measured measured) {
        double windows = measured.outdoors(SurfaceKind.WINDOW);
        double ifcWindows = measured.area(surface ->
                isOutdoors(surface, SurfaceKind.WINDOW) && surface.getBoundary().getElement() instanceof Filling);
        figure(reference, "windowArea", windows);
        figure(reference, "ifcWindowArea", ifcWindows);
        figure(reference, "curtainWallArea", windows - ifcWindows);
        figure(reference, "skylightArea", measured.outdoors(SurfaceKind.SKYLIGHT));
        figure(reference, "doorArea", measured.outdoors(SurfaceKind.DOOR));
        figure(reference, "grossWallArea", measured.grossWall());
        figure(reference, "grossRoofArea", measured.grossRoof());
    }

    private void orientations(JsonNode reference, Measured measured) {
        JsonNode sectors = reference.get("windowAreaByOrientation");
        for (int i = 0; !sectors.isNull() && i < 4; i++) {
            int sector = i;
            String name = "NESW".substring(i, i + 1);
            JsonNode whole = reference.get("windowArea");
            double area = measured.area(surface -> isOutdoors(surface, SurfaceKind.WINDOW)
                    && Math.round(surface.getAzimuth().base() / 90) % 4 == sector);
            checks.add(() -> assertEquals(
                    sectors.get(name).asDouble(),
                    area,
                    whole.get("value").asDouble() * whole.get("tolerance").asDouble(),
                    "windows facing " + name));
        }
    }

    /** A null figure is one that the reference does not trust. */
    private void figure(JsonNode reference, String name, double actual) {
        JsonNode figure = reference.get(name);
        if (!figure.isNull()) {
            double value = figure.get("value").asDouble();
            checks.add(() ->
                    assertEquals(value, actual, value * figure.get("tolerance").asDouble() + 1e-9, name));
        }
    }

    private void listed(JsonNode guids, Measured measured, SurfaceKind kind, boolean outdoors) {
        for (JsonNode guid : guids) {
            boolean found = measured.surfaces(guid.asText()).stream().anyMatch(surface -> isOutdoors(surface, kind));
            checks.add(() -> assertTrue(
                    found == outdoors, kind + " " + guid + (outdoors ? " must" : " must not") + " face outdoors"));
        }
    }

    private static boolean isOutdoors(Surface surface, SurfaceKind kind) {
        return surface.getFacing() == Facing.OUTDOORS && surface.getKind() == kind;
    }
}
