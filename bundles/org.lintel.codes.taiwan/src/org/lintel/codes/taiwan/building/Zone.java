package org.lintel.codes.taiwan.building;

import org.lintel.model.values.Choice;
import org.lintel.rules.kit.Table;
import org.lintel.units.EnergyIntensity;
import org.lintel.units.Factor;

/** The six energy zones of ENVLOAD, which differ in their hours and their internal gains. */
public enum Zone {
    OFFICE("office 辦公文教宗教照護分區"),
    RETAIL("retail 商場餐飲娛樂分區"),
    TREATMENT("treatment 醫院診療分區"),
    WARD("ward 醫院病房分區"),
    GUEST_ROOM("guest-room 旅館客房分區"),
    TRANSPORT("transport 交通運輸旅客大廳分區");

    public static final Table TABLE = new Table(Zone.class, "zones.csv");

    private final String label;

    Zone(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public EnergyIntensity a1() {
        return EnergyIntensity.SI.of(TABLE.number(Choice.word(this), "a1"));
    }

    public Factor a2() {
        return Factor.PLAIN.of(TABLE.number(Choice.word(this), "a2"));
    }

    public Factor a3() {
        return Factor.PLAIN.of(TABLE.number(Choice.word(this), "a3"));
    }
}
