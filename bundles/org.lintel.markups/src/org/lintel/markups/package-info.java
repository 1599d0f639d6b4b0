/** Markups. */
package org.lintel.markups;
