/** The view in which a reviewer defines what models do not hold, from what the code declares. */
package org.lintel.ui.items;
