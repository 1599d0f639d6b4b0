/** The view of changes that would make a failing system pass. */
package org.lintel.ui.advice;
