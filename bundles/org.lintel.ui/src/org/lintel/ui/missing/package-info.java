/** The Missing Inputs view: what keeps findings undetermined, and what has been entered. */
package org.lintel.ui.missing;
