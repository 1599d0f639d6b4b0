/** The fonts that Lintel carries, so that what it prints does not depend on those of the machine. */
package org.lintel.fonts;
