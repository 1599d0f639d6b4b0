/**
 * California's Title 24 for nonresidential, high-rise residential and hotel buildings. An edition names its rules,
 * clauses and tables; the other classes do the calculations. Tables are CSV files in a folder for each edition, in
 * inch-pound units as printed. A value equal to a limit passes.
 */
package org.lintel.codes.california;
