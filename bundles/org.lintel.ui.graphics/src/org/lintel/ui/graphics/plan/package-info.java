/** The Plan view: paints a storey's drawing, and lets the reviewer move it and pick from it. */
package org.lintel.ui.graphics.plan;
