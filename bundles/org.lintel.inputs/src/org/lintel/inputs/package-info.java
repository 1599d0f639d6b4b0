/** Inputs files. */
package org.lintel.inputs;
