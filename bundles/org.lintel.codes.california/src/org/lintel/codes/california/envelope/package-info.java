/** Limits on the envelope. */
package org.lintel.codes.california.envelope;
