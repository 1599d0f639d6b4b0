/**
 * The {@code .lintel} project file: what a reviewer entered, and which models it is about. It holds text and GlobalIds
 * alone, so reading it needs neither the models nor the code.
 *
 * <p>Every version ever written must keep opening. A field that an older Lintel would drop on saving takes a new
 * version; that is why an unknown field is refused.
 */
package org.lintel.project;
