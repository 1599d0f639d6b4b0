/** ASHRAE 90.1 with the 62.1 of its year, as far as the PNNL tabulation holds them. */
package org.lintel.codes.ashrae;
