/** Take-off. */
package org.lintel.takeoff;
