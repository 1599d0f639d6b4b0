/**
 * The service behind the command line and the workbench: open models, check them, and write what was found.
 *
 * <p>Nothing here keeps state or needs a particular thread. Whatever a user can get wrong is an {@code InputException}
 * whose message is written for that user, and all that can be refused before the slow import is.
 */
package org.lintel.review;
