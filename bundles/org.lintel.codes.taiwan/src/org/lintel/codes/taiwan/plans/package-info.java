/**
 * Floor areas on the wall centre lines, and the perimeter zone of clause 9.1.7, from the shapes of the rooms and the
 * envelope. Shapes are in plan and in metres.
 */
package org.lintel.codes.taiwan.plans;
