package org.lintel.importer;

/** Hears how an import is going, and can stop it. */
public interface Progress {
    /** Shows nothing and never cancels. */
    Progress NONE = new Progress() {
        @Override
        public void step(String text, double fraction) {
            // Nobody is watching.
        }

        @Override
        public boolean isCancelled() {
            return false;
        }
    };

    /** @param fraction of the whole import, from 0 to 1 */
    void step(String text, double fraction);

    /** Asked several times a second, from any thread. */
    boolean isCancelled();
}
