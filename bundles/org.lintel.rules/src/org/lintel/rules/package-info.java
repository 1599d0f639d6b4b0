/** Rules. */
package org.lintel.rules;
