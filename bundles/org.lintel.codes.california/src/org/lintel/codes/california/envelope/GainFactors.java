package org.lintel.codes.california.envelope;

import org.lintel.model.values.Value;
import org.lintel.units.Factor;
import org.lintel.units.HeatFlux;
import org.lintel.units.TemperatureDifference;

/** The climate in the heat gain equations. */
interface GainFactors {
    Value<TemperatureDifference> temperatureFactor(ConstructionClass.Mass mass);

    Value<HeatFlux> solarFactor();

    /**
     * @param aspect a window's orientation, {@code skylight} or {@code roof}
     * @param dwelt whether the surface is that of a high-rise residential building or a guest room
     */
    Value<Factor> weightingFactor(String aspect, boolean dwelt);
}
