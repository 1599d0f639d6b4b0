/** A building in the specification's terms: its categories, zones and rooms, and the parts of its envelope. */
package org.lintel.codes.taiwan.building;
