package dev.seedstream.stream;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.seedstream.core.catalog.Warning;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stream as callers see it. The position is the cursor of substream 0. */
record StreamView(
        String name,
        @JsonUnwrapped DefinitionView definition,
        long position,
        String createdAt,
        List<Warning> warnings) {

    /** The next page's token is null on the last page. */
    record StreamPage(List<StreamView> items, @Nullable String nextPageToken) {}

    record Cursor(long substream, long position) {}
}
