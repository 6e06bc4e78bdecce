package dev.seedstream.core.catalog;

/** Something that the caller should know about a request that was served. */
public record Warning(String code, String message) {}
