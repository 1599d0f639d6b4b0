/** The immutable values that the compliance model holds: what is known, where it came from, and what can be entered. */
package org.lintel.model.values;
