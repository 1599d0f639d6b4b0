/** What the rules of several codes are built from: tables, cases, rooms, and findings on surfaces. */
package org.lintel.rules.kit;
