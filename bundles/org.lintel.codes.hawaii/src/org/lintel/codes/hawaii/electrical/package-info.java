/** Articles 5 and 12: feeders, motors and meters. */
package org.lintel.codes.hawaii.electrical;
