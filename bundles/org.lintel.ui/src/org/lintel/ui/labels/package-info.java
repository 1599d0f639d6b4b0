/** The words, icons and colours for things in the model, so that every view shows them alike. */
package org.lintel.ui.labels;
