/** Lighting power and controls. */
package org.lintel.codes.california.lighting;
