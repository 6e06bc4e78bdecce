package dev.seedstream.faults;

/** How hard the fault tests push: the short form, or with {@code -Dfaults=full} the full one. */
final class Load {
    static final boolean FULL = "full".equals(System.getProperty("faults"));

    private Load() {}

    static int of(int shortForm, int fullForm) {
        return FULL ? fullForm : shortForm;
    }
}
