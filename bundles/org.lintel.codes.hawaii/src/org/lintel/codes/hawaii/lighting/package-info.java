/** Article 6: lighting power indoors and out, and lighting controls. Rooms count whether or not they are cooled. */
package org.lintel.codes.hawaii.lighting;
