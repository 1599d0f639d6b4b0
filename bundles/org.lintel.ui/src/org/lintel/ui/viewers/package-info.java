/** Widgets and behaviour that the views share. */
package org.lintel.ui.viewers;
