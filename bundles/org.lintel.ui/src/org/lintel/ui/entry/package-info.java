/** Entering values in a tree: the editor in the cell, the code's default tables, and the entries that result. */
package org.lintel.ui.entry;
