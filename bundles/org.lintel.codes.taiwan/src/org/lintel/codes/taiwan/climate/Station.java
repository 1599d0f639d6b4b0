package org.lintel.codes.taiwan.climate;

import org.lintel.model.values.Choice;
import org.lintel.rules.kit.Table;

/** The five cities whose weather stands for the lowlands. */
public enum Station {
    TAIPEI("Taipei 臺北市", Region.NORTH),
    TAICHUNG("Taichung 臺中市", Region.CENTRAL),
    HUALIEN("Hualien 花蓮市", Region.CENTRAL),
    KAOHSIUNG("Kaohsiung 高雄市", Region.SOUTH),
    TAITUNG("Taitung 臺東市", Region.SOUTH);

    private final String label;
    private final Region region;
    private final Table weather;

    Station(String label, Region region) {
        this.label = label;
        this.region = region;
        weather = new Table(Station.class, Choice.word(this) + ".csv");
    }

    public String label() {
        return label;
    }

    public Region region() {
        return region;
    }

    Table weather() {
        return weather;
    }
}
