/** The Hawaii Model Energy Code. */
package org.lintel.codes.hawaii;
