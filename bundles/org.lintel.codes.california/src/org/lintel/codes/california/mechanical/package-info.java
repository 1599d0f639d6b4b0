/**
 * Space conditioning and water heating (§§110 to 115, 122 to 124, 144 and 145). Models hold none of this, so the rules
 * work on the air systems, fans, equipment, pipes and ducts that the reviewer defines.
 */
package org.lintel.codes.california.mechanical;
