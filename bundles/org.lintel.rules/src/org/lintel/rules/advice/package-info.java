/** Finds changes that make a failing system comply, by trying them under the real rules. It knows no code. */
package org.lintel.rules.advice;
