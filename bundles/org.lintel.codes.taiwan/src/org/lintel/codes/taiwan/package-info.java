/** The Taiwan building energy code. */
package org.lintel.codes.taiwan;
