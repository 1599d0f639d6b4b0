/** Outdoor air, by room and by system. */
package org.lintel.codes.california.ventilation;
