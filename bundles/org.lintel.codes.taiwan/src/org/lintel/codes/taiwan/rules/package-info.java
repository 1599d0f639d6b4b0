/** The chapters of the specification, each with its calculations, its rules and its worksheets. */
package org.lintel.codes.taiwan.rules;
