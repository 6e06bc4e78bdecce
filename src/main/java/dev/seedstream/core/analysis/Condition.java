package dev.seedstream.core.analysis;

/** One requirement for the longest period, explained with the numbers at hand. */
public record Condition(String id, boolean holds, String explanation) {}
