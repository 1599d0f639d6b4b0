/** Reports. */
package org.lintel.reports;
