/** Command handlers. Each asks the user for what it needs and leaves the work to the session. */
package org.lintel.ui.commands;
