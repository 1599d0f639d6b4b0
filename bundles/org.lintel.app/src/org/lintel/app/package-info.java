/** The stand-alone application: its command line, window, menus and keys. The views are those of the plug-in. */
package org.lintel.app;
