/** Application. */
package org.lintel.app;
