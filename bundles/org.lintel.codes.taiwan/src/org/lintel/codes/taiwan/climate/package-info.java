/** The weather data of Tables 1, 7 and 8, for a site and for the way that a surface faces. */
package org.lintel.codes.taiwan.climate;
