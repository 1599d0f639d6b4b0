package org.lintel.codes.taiwan.building;

import java.util.EnumSet;
import java.util.List;
import org.lintel.model.values.Amount;
import org.lintel.model.values.Choice;
import org.lintel.model.values.Input;
import org.lintel.model.values.Scope;
import org.lintel.units.Area;
import org.lintel.units.Ratio;

/** What the specification asks of rooms and surfaces beyond the common inputs. */
public final class TaiwanInputs {
    private static final Choice<UseGroup> GROUPS =
            new Choice<>(UseGroup.class, List.of(UseGroup.values()), UseGroup::word);
    private static final Amount<Ratio> SHARE = Amount.between(0, 1, Ratio.FRACTION);

    public static final Input<UseGroup> USE_GROUP = Input.setting("use-group", "Use group 建築類組", GROUPS);
    public static final Input<UseGroup> ROOM_USE_GROUP =
            Input.of("room-use-group", "Use group of a room 空間類組", GROUPS, Scope.SPACE);
    public static final Input<Zone> ZONE =
            Input.of("envload-zone", "ENVLOAD zone 耗能特性分區", Choice.of(Zone.class), Scope.SPACE);
    public static final Input<SealedUse> SEALED =
            Input.of("sealed-space", "Sealed, fully cooled space 大空調空間", Choice.of(SealedUse.class), Scope.SPACE);
    public static final Input<Area> PERIMETER_AREA = Input.of(
            "perimeter-area",
            "Floor in the perimeter zone 外周區面積",
            Amount.between(0, 1e6, Area.SQUARE_METRES),
            Scope.SPACE);
    public static final Input<Boolean> ROOF_PROJECTION =
            Input.of("roof-projection", "Part of a roof projection 屋頂突出物", Choice.YES_OR_NO, Scope.SPACE);
    public static final Input<Boolean> PERMANENT_SHADE = new Input<>(
            "permanent-shade",
            "Under an opaque cover 永久遮陰面",
            Choice.YES_OR_NO,
            EnumSet.range(Scope.WALL, Scope.SKYLIGHT));
    public static final Input<Ratio> SITE_SHADING_FACTOR = Input.of(
            "site-shading-factor",
            "Shading factor Ki with neighbours 含鄰棟之外遮陽係數",
            SHARE,
            Scope.WINDOW,
            Scope.SKYLIGHT,
            Scope.DOOR);

    public static final List<Input<?>> ALL = List.of(
            USE_GROUP,
            ROOM_USE_GROUP,
            ZONE,
            SEALED,
            PERIMETER_AREA,
            ROOF_PROJECTION,
            PERMANENT_SHADE,
            SITE_SHADING_FACTOR);

    private TaiwanInputs() {}
}
