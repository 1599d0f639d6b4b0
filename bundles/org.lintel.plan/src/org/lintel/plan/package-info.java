/**
 * Storey plans as outlines, labels and colours, for any medium to draw. Coordinates are the model's, in metres, with Y
 * up the page. A plan depends on the building alone, so a new check only changes its colours.
 */
package org.lintel.plan;
