package dev.seedstream.stream;

import static org.springframework.http.MediaType.APPLICATION_JSON_VALUE;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.QueryText;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.web.JsonBody;
import dev.seedstream.web.Owner;
import dev.seedstream.web.Query;
import java.net.URI;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Definitions and cursors. */
@RestController
@RequestMapping("/v1/streams")
class StreamController {
    static final Parameter<Long> PAGE_SIZE = Parameter.integer("pageSize", 1, 1000, 100, "The most streams on a page.");
    static final Parameter<String> PAGE_TOKEN =
            Parameter.optional("pageToken", ValueType.text(), "The nextPageToken of the page before.");
    static final Parameter<Long> NEW_POSITION =
            Parameter.required("position", Draw.POSITION.type(), "Where the next draw starts, in generator steps.");

    private final StreamService streams;

    StreamController(StreamService streams) {
        this.streams = streams;
    }

    @PostMapping(produces = APPLICATION_JSON_VALUE)
    ResponseEntity<StreamView> createStream(Owner owner, JsonBody body) {
        StreamService.Creation creation = streams.create(owner, body.check(StreamService.FIELDS));
        return ResponseEntity.status(creation.isNew() ? HttpStatus.CREATED : HttpStatus.OK)
                .location(URI.create("/v1/streams/" + creation.stream().name()))
                .body(creation.stream());
    }

    @GetMapping(produces = APPLICATION_JSON_VALUE)
    StreamView.StreamPage listStreams(Owner owner, Query query) {
        Arguments given = query.check(List.of(PAGE_SIZE, PAGE_TOKEN));
        return streams.page(owner, given.getInt(PAGE_SIZE), given.find(PAGE_TOKEN));
    }

    @GetMapping(path = "/{name}", produces = APPLICATION_JSON_VALUE)
    StreamView getStream(Owner owner, @PathVariable String name) {
        return streams.get(owner, name);
    }

    @DeleteMapping("/{name}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteStream(Owner owner, @PathVariable String name) {
        streams.delete(owner, name);
    }

    @GetMapping(path = "/{name}/cursors/{substream}", produces = APPLICATION_JSON_VALUE)
    StreamView.Cursor getCursor(Owner owner, @PathVariable String name, @PathVariable String substream) {
        return streams.cursor(owner, name, number(substream));
    }

    @PutMapping(path = "/{name}/cursors/{substream}", produces = APPLICATION_JSON_VALUE)
    StreamView.Cursor setCursor(Owner owner, @PathVariable String name, @PathVariable String substream, JsonBody body) {
        return streams.moveCursor(
                owner,
                name,
                number(substream),
                body.check(List.of(NEW_POSITION)).get(NEW_POSITION));
    }

    private static long number(String substream) {
        return Draw.SUBSTREAM.type().read("substream", new QueryText(substream));
    }
}
