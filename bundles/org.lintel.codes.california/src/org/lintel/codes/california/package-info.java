/** California Title 24. */
package org.lintel.codes.california;
