package dev.seedstream.testing;

import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.catalog.Names;
import dev.seedstream.core.catalog.Warning;
import dev.seedstream.core.data.Grain;
import dev.seedstream.core.data.Hypothesis;
import dev.seedstream.core.data.Sample;
import dev.seedstream.core.data.StreamSample;
import dev.seedstream.core.generator.Definition;
import dev.seedstream.core.statistic.Bits;
import dev.seedstream.core.statistic.Trial;
import dev.seedstream.core.statistic.Window;
import dev.seedstream.core.variate.Model;
import dev.seedstream.core.variate.Models;
import dev.seedstream.core.variate.Variate;
import dev.seedstream.sample.ReadOptions;
import dev.seedstream.sample.Reading;
import dev.seedstream.sample.SampleFiles;
import dev.seedstream.sample.Upload;
import dev.seedstream.sample.Uploads;
import dev.seedstream.stream.DefinitionView;
import dev.seedstream.stream.Definitions;
import dev.seedstream.stream.Draw;
import dev.seedstream.stream.Range;
import dev.seedstream.stream.StreamService;
import dev.seedstream.web.Capacity;
import dev.seedstream.web.Json;
import dev.seedstream.web.Owner;
import dev.seedstream.web.Query;
import dev.seedstream.web.Settings;
import jakarta.servlet.http.HttpServletRequest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Reads a request for a test: a JSON object with values or a source, or a file. */
@Component
class Submissions {
    private static final int FIRST_VALUES = 5;
    private static final int FIRST_BITS = 32;
    private static final long SMALL_BODY = 16 << 10;
    /** Buffers, and the rows that are inspected; or the largest JSON tree. */
    private static final long READING_BYTES = 20 << 20;

    private final Uploads uploads;
    private final SampleFiles files;
    private final StreamService streams;
    private final Definitions definitions;
    private final Capacity capacity;
    private final long mostCount;

    Submissions(
            Uploads uploads,
            SampleFiles files,
            StreamService streams,
            Definitions definitions,
            Capacity capacity,
            Settings settings) {
        this.uploads = uploads;
        this.files = files;
        this.streams = streams;
        this.definitions = definitions;
        this.capacity = capacity;
        mostCount = settings.limits().testCount();
    }

    Submission read(Owner owner, Target target, Query query, HttpServletRequest request) {
        Options.checkNames(target, query);
        long length = request.getContentLengthLong();
        Upload upload;
        Capacity.Lease lease = length >= 0 && length <= SMALL_BODY
                ? Capacity.Lease.NONE
                : capacity.admit(Capacity.Work.TRANSFER, 1 << 20);
        try (lease) {
            upload = uploads.receive(request);
        }
        try {
            Supplier<Submission> reading = () -> read(owner, target, query, upload);
            return upload.body().size() <= SMALL_BODY ? reading.get() : capacity.runHeavy(READING_BYTES, reading);
        } catch (RuntimeException | Error e) {
            upload.close();
            throw e;
        }
    }

    private Submission read(Owner owner, Target target, Query query, Upload upload) {
        if (upload.body().size() == 0) {
            throw new InvalidInputException(
                    "The body is empty. Send a file, as with curl --data-binary @numbers.csv, or JSON with 'values' or 'source'.");
        }
        Reading reading = upload.reading();
        boolean isRequest = !query.values().containsKey("input") && SampleFiles.isJsonObject(upload);
        Map<String, Object> fields = isRequest
                ? Json.readObject(
                        upload.body().stream(), Map.of(TestFields.VALUES.name(), parser -> values(parser, reading)))
                : Map.of();
        Arguments body = Arguments.check("field", TestFields.BODY, fields);
        Options options = Options.of(target, query, body);
        Variate against = options.against();
        ReadOptions readOptions = ReadOptions.of(query, against != null, target.readsBits());
        Sample raw = isRequest
                ? fromRequest(owner, target, body, options, readOptions, reading)
                : files.read(upload, readOptions);
        if (Trial.sizeOf(raw, target.readsBits()) == 0) {
            throw new InvalidInputException(
                    "values",
                    "The sample is empty"
                            + (raw.bitCount() > 0
                                    ? ": its " + raw.bitCount() + " bits do not fill one 32-bit value."
                                    : "."));
        }
        Capacity.Lease tables = against == null ? Capacity.Lease.NONE : admitTables(against);
        try {
            Sample sample = underHypothesis(raw, target, options);
            List<Warning> warnings = Stream.concat(
                            reading.warnings().stream(), sample.warnings(target.readsBits()).stream())
                    .toList();
            return new Submission(
                    sample,
                    options.parameters(),
                    options.alpha(),
                    describe(raw, sample, target, against, reading),
                    warnings,
                    upload,
                    tables);
        } catch (RuntimeException | Error e) {
            tables.close();
            throw e;
        }
    }

    private static Model modelOf(Variate against) {
        return Models.get(against.distribution(), against.parameters());
    }

    private Capacity.Lease admitTables(Variate against) {
        long bytes = modelOf(against).bytes();
        return bytes <= Capacity.SMALL_SET_UP ? Capacity.Lease.NONE : capacity.admit(Capacity.Work.TRANSFER, bytes);
    }

    /** The scan of an upload is admitted with its reading. That of a stream is not, and may be long, so a 413 comes first. */
    private Sample underHypothesis(Sample raw, Target target, Options options) {
        Variate against = options.against();
        if (!(raw instanceof StreamSample)) {
            return against == null ? Hypothesis.uniform(raw) : Hypothesis.against(raw, modelOf(against));
        }
        if (against == null) {
            return raw;
        }
        capacity.checkFits(target.memory().applyAsLong(options.parameters(), raw));
        return capacity.runSized(raw.size(), 0, () -> Hypothesis.against(raw, modelOf(against)));
    }

    private static Object values(JsonParser parser, Reading reading) {
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            throw new InvalidInputException("values", "'values' must be a list of numbers.");
        }
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            if (token == null || !token.isNumeric() || !Double.isFinite(parser.getDoubleValue())) {
                throw new InvalidInputException(
                        "values",
                        "Item " + (reading.count() + 1) + " of 'values' must be a finite number; got "
                                + Names.quote(parser.getString()) + ".");
            }
            reading.add(parser.getDoubleValue());
        }
        return reading;
    }

    private Sample fromRequest(
            Owner owner, Target target, Arguments body, Options options, ReadOptions readOptions, Reading reading) {
        readOptions.refuse("a JSON object", "column", "decimal", "sheet");
        Map<String, Object> source = body.find(TestFields.SOURCE);
        if (body.has(TestFields.VALUES) == (source != null)) {
            throw new InvalidInputException("source", "Give either 'values' or 'source'.");
        }
        reading.fact("format", source == null ? "json" : "stream");
        if (source == null) {
            return reading.numbers();
        }
        Arguments fields = Arguments.check("field of source", TestFields.OF_SOURCE, source);
        String name = fields.find(TestFields.STREAM);
        if (fields.has(TestFields.DEFINITION) == (name != null)) {
            throw new InvalidInputException("source", "'source' must have either 'stream' or 'definition'.");
        }
        Definition definition =
                name != null ? streams.definition(owner, name) : definitions.read(fields.get(TestFields.DEFINITION));
        long count = fields.getOr(
                TestFields.COUNT,
                target.suggestedSize()
                        .applyAsLong(
                                options.parameters(),
                                new Grain(1 / definition.output().resolution(), false)));
        if (count > mostCount) {
            throw new InvalidInputException(
                    "count", "A test reads a 'count' of at most " + mostCount + ", and this needs " + count + ".");
        }
        StreamSample sample =
                new StreamSample(definition, fields.get(Draw.SUBSTREAM), fields.getOr(Draw.POSITION, 0L), count);
        Range range = Range.of(sample.position(), sample.end(target.readsBits()) - sample.position());
        if (name != null) {
            reading.fact("stream", name);
        }
        reading.fact("definition", DefinitionView.of(definition));
        reading.fact("substream", sample.substream());
        reading.fact("position", range.position());
        return sample;
    }

    private static Map<String, Object> describe(
            Sample raw, Sample tested, Target target, @Nullable Variate against, Reading reading) {
        Map<String, Object> input = new LinkedHashMap<>();
        input.put("format", reading.facts().get("format"));
        input.put("count", Trial.sizeOf(tested, target.readsBits()));
        input.put("unit", target.readsBits() ? "bits" : "values");
        input.putAll(reading.facts());
        double[] first = new double[(int) Math.min(FIRST_VALUES, raw.size())];
        raw.values(0).read(first, first.length);
        input.put("first", DoubleStream.of(first).boxed().toList());
        if (target.readsBits()) {
            int count = (int) Math.min(FIRST_BITS, tested.bitCount());
            Bits bits = new Window(tested, 0, count, read -> {}).bits();
            input.put(
                    "firstBits",
                    IntStream.range(0, count)
                            .mapToObj(i -> Integer.toString(bits.next()))
                            .collect(Collectors.joining()));
        }
        if (against != null) {
            input.put(
                    "against",
                    new TreeMap<>(Map.of(
                            "distribution",
                            against.distribution().id(),
                            "parameters",
                            against.parameters().plain())));
        }
        return input;
    }
}
