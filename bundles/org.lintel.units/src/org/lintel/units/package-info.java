/**
 * Quantities that carry their dimension in their type. Each is held in its dimension's base unit, which is the unit of
 * the JSON result: SI, with degrees for angles, L/s for air flow and kJ/m²K for heat capacity.
 */
package org.lintel.units;
