/** The dialog for the code and its settings, generated from what the code declares. */
package org.lintel.ui.setup;
