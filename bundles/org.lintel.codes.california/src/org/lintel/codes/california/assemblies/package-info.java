/** The thermal values of assemblies and fenestration. */
package org.lintel.codes.california.assemblies;
