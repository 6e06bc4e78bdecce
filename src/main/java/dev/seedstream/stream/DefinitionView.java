package dev.seedstream.stream;

import dev.seedstream.core.generator.Definition;
import java.math.BigInteger;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A definition as callers see it, and as it is stored. */
public record DefinitionView(
        String algorithm,
        Map<String, Object> parameters,
        @Nullable Object seed,
        @Nullable String substreamSpacing) {

    /** With the spacing in force. */
    public static DefinitionView of(Definition definition) {
        return of(definition, definition.spacing());
    }

    /** With only a spacing that was given, since warnings depend on whether it was. */
    static DefinitionView asGiven(Definition definition) {
        return of(definition, definition.givenSpacing());
    }

    private static DefinitionView of(Definition definition, @Nullable BigInteger spacing) {
        return new DefinitionView(
                definition.algorithm().id(),
                definition.parameters().plain(),
                definition.plainSeed(),
                spacing == null ? null : spacing.toString());
    }
}
