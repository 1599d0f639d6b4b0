/** Article 8: roofs, walls, windows, skylights and air leakage. Walls are measured outside, roofs in plan. */
package org.lintel.codes.hawaii.envelope;
