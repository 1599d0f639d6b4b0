/** The page that Lintel gives to the standard Properties view. */
package org.lintel.ui.properties;
