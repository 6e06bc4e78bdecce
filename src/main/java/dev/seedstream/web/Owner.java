package dev.seedstream.web;

/** Whose streams and reports a request sees. */
public record Owner(String name) {
    /** The owner of everything while API keys are off. A key for this name takes it over. */
    public static final Owner DEFAULT = new Owner("default");
}
