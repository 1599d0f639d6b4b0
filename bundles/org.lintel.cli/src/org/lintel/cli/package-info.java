/**
 * The command line. It runs on a plain classpath, without OSGi or a display, because that starts much faster.
 *
 * <p>Scripts act on the exit status, so anything that goes wrong is status 2 with one line on standard error, and is
 * never mistaken for a verdict.
 */
package org.lintel.cli;
