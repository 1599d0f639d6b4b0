/** The parts of a markup. They never change, so a copy of a markup shares them. Places are in world coordinates. */
package org.lintel.model.markup;
