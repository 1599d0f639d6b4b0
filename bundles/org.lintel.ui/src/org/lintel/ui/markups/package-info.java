/** The Markups view, and the editor in which a markup is written and drawn on. */
package org.lintel.ui.markups;
