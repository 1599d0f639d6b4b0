/** Rule packs: limits that a firm or a city writes in YAML or JSON, alone or on top of an installed code. */
package org.lintel.rules.pack;
