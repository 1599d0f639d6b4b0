package org.lintel.ui.labels;

import java.util.Arrays;
import org.lintel.model.AirTerminal;
import org.lintel.model.Covering;
import org.lintel.model.CurtainWall;
import org.lintel.model.Door;
import org.lintel.model.Element;
import org.lintel.model.Frame;
import org.lintel.model.Luminaire;
import org.lintel.model.Opening;
import org.lintel.model.Panel;
import org.lintel.model.Roof;
import org.lintel.model.Shade;
import org.lintel.model.Skylight;
import org.lintel.model.Slab;
import org.lintel.model.Space;
import org.lintel.model.Structure;
import org.lintel.model.Terrain;
import org.lintel.model.Wall;
import org.lintel.model.Window;

/** The kinds of element as a reviewer names them, in the order in which they are listed. */
public enum Kind {
    SPACE(Space.class, "Space", "Spaces", Icon.SPACE),
    WALL(Wall.class, "Wall", "Walls", Icon.WALL),
    CURTAIN_WALL(CurtainWall.class, "Curtain wall", "Curtain walls", Icon.CURTAIN_WALL),
    PANEL(Panel.class, "Panel", "Panels", Icon.PANEL),
    ROOF(Roof.class, "Roof", "Roofs", Icon.ROOF),
    SLAB(Slab.class, "Slab", "Slabs", Icon.SLAB),
    WINDOW(Window.class, "Window", "Windows", Icon.WINDOW),
    SKYLIGHT(Skylight.class, "Skylight", "Skylights", Icon.SKYLIGHT),
    DOOR(Door.class, "Door", "Doors", Icon.DOOR),
    LUMINAIRE(Luminaire.class, "Luminaire", "Luminaires", Icon.LUMINAIRE),
    AIR_TERMINAL(AirTerminal.class, "Air terminal", "Air terminals", Icon.AIR_TERMINAL),
    FRAME(Frame.class, "Frame member", "Frame members", Icon.ELEMENT),
    COVERING(Covering.class, "Covering", "Coverings", Icon.ELEMENT),
    STRUCTURE(Structure.class, "Structural member", "Structure", Icon.ELEMENT),
    SHADE(Shade.class, "Shade", "Shades", Icon.ELEMENT),
    TERRAIN(Terrain.class, "Terrain", "Terrain", Icon.ELEMENT),
    OPENING(Opening.class, "Opening", "Openings", Icon.ELEMENT),
    OTHER(Element.class, "Element", "Other elements", Icon.ELEMENT);

    private final Class<? extends Element> type;
    private final String singular;
    private final String plural;
    private final Icon icon;

    Kind(Class<? extends Element> type, String singular, String plural, Icon icon) {
        this.type = type;
        this.singular = singular;
        this.plural = plural;
        this.icon = icon;
    }

    public static Kind of(Element element) {
        return Arrays.stream(values())
                .filter(kind -> kind.type.isInstance(element))
                .findFirst()
                .orElseThrow();
    }

    public String singular() {
        return singular;
    }

    public String plural() {
        return plural;
    }

    public Icon icon() {
        return icon;
    }
}
