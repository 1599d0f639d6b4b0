/**
 * What is open and what is selected. All state belongs to the UI thread; jobs compute a new, immutable outcome and hand
 * it back. Views only listen here and never call each other.
 */
package org.lintel.ui.session;
