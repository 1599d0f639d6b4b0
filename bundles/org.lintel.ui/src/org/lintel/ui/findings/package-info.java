/** The Findings view: verdicts, findings by rule and type, model problems, and the detail of one of them. */
package org.lintel.ui.findings;
