/** Sets a report as HTML or PDF, and tables as XLSX or CSV. Nothing here knows what a finding is. */
package org.lintel.reports.formats;
