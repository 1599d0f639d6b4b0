package org.lintel.samples;

/** The products that the sample office is specified with. The figures are plausible ones, not any maker's. */
final class OfficeTypes {
    private static final String GLAZING = "Pset_DoorWindowGlazingType";

    final ProductType insulatedWall;
    final ProductType bareWall;
    final ProductType partition;
    final ProductType groundSlab;
    final ProductType upperFloor;
    final ProductType roof;
    final ProductType fixedWindow;
    final ProductType casement;
    final ProductType singleGlazed;
    final ProductType clearWindow;
    final ProductType skylight;
    final ProductType entrance;
    final ProductType exitDoor;
    final ProductType innerDoor;
    final ProductType troffer;
    final ProductType oldTroffer;
    final ProductType downlight;
    final ProductType halogen;
    final ProductType diffuser;

    private final IfcBuilder ifc;

    OfficeTypes(IfcBuilder ifc) {
        this.ifc = ifc;
        insulatedWall = outerWall("Stucco on steel studs, R-13", 0.98, "2.3", "Glass fibre batts between studs");
        bareWall = outerWall("Stucco on steel studs, uninsulated", 2.2, "0", "Empty stud cavity");
        partition = ifc.type("Partition 100").layers(Layer.of("Gypsum board on studs", 0.1));
        groundSlab = ifc.type("Concrete slab 200").layers(Layer.of("Concrete", 0.2));
        upperFloor = ifc.type("Composite deck 250").layers(Layer.of("Concrete on steel deck", 0.25));
        roof = opaque("Built-up roof on steel joists, R-21", "Pset_RoofCommon", 0.3, "3.7");
        fixedWindow = fixed(glazed("Fixed, double glazed, tinted", "Pset_WindowCommon", 3.9, 0.48, 0.55));
        casement = glazed("Casement, double glazed, tinted", "Pset_WindowCommon", 4.0, 0.46, 0.52)
                .panels("SIDEHUNGLEFTHAND", "SIDEHUNGRIGHTHAND")
                .input("openable-fraction", "0.7");
        singleGlazed = fixed(glazed("Fixed, single glazed, reflective", "Pset_WindowCommon", 6.2, 0.45, 0.3));
        clearWindow = fixed(glazed("Fixed, double glazed, clear", "Pset_WindowCommon", 3.9, 0.7, 0.78));
        skylight = fixed(glazed("Skylight, double glazed, clear", "Pset_WindowCommon", 4.6, 0.68, 0.75))
                .predefinedType("SKYLIGHT")
                .input("glazing", "transparent");
        entrance = door(glazed("Glazed entrance", "Pset_DoorCommon", 4.0, 0.45, 0.5), 0.8);
        exitDoor = door(withU("Insulated steel door", "Pset_DoorCommon", 2.3), 0);
        innerDoor = door(ifc.type("Flush timber door"), 0);
        troffer = luminaire("Troffer, 2 x T8, electronic ballast", 58);
        oldTroffer = luminaire("Troffer, 4 x T12, magnetic ballast", 164);
        downlight = luminaire("Downlight, compact fluorescent", 28);
        halogen = luminaire("Downlight, halogen", 150);
        diffuser = ifc.type("Ceiling supply diffuser").predefinedType("DIFFUSER");
    }

    private ProductType withU(String name, String set, double uValue) {
        return ifc.type(name).property(set, "ThermalTransmittance", Nominal.uValue(uValue));
    }

    private ProductType opaque(String name, String set, double uValue, String insulation) {
        return withU(name, set, uValue)
                .input("construction", "metal-frame")
                .input("insulation-r", insulation + " m2K/W")
                .input("heat-capacity", "55 kJ/m2K");
    }

    private ProductType outerWall(String name, double uValue, String insulation, String cavity) {
        return opaque(name, "Pset_WallCommon", uValue, insulation)
                .layers(
                        Layer.of("Stucco on sheathing", 0.035),
                        Layer.of(cavity, 0.09),
                        Layer.of("Service void", 0.16),
                        Layer.of("Gypsum board", 0.015));
    }

    private ProductType glazed(String name, String set, double uValue, double shgc, double vt) {
        return withU(name, set, uValue)
                .property(GLAZING, "SolarHeatGainTransmittance", Nominal.ratio(shgc))
                .property(GLAZING, "VisibleLightTransmittance", Nominal.ratio(vt));
    }

    private static ProductType fixed(ProductType window) {
        return window.panels("FIXEDCASEMENT");
    }

    private static ProductType door(ProductType door, double glazedFraction) {
        return door.input("glazed-fraction", Double.toString(glazedFraction));
    }

    private ProductType luminaire(String name, double watts) {
        return ifc.type(name).property("Pset_LightFixtureTypeCommon", "TotalWattage", Nominal.watts(watts));
    }
}
