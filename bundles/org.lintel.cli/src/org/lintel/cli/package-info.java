/** Command line. */
package org.lintel.cli;
