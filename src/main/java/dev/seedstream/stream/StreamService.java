package dev.seedstream.stream;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.seedstream.core.catalog.Arguments;
import dev.seedstream.core.catalog.InvalidInputException;
import dev.seedstream.core.catalog.Names;
import dev.seedstream.core.catalog.Parameter;
import dev.seedstream.core.catalog.ValueType;
import dev.seedstream.core.generator.Definition;
import dev.seedstream.core.generator.SourceUnavailableException;
import dev.seedstream.core.generator.registry.Algorithms;
import dev.seedstream.stream.StreamRepository.Located;
import dev.seedstream.web.Capacity;
import dev.seedstream.web.Json;
import dev.seedstream.web.Owner;
import dev.seedstream.web.ProblemType;
import dev.seedstream.web.Refusal;
import dev.seedstream.web.Settings;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Service;

/** Creates, finds and deletes streams, and sets their cursors. */
@Service
public class StreamService {
    private static final String NAME_FORM = "[A-Za-z0-9][A-Za-z0-9._-]{0,127}";
    private static final Pattern NAME_PATTERN = Pattern.compile(NAME_FORM);
    private static final int KEYS_IN_BATCH = 2000;

    static final Parameter<String> NAME = Parameter.required(
            "name", ValueType.text("a name of the form " + NAME_FORM, NAME_FORM), "The stream's name.");
    static final List<Parameter<?>> FIELDS =
            Stream.concat(Stream.of(NAME), Definitions.FIELDS.stream()).toList();

    private final StreamRepository repository;
    private final Definitions definitions;
    private final Ledger ledger;
    private final Capacity capacity;
    private final long mostStreams;
    /** May be stale, so it serves only draws, whose transaction finds that out. */
    private final Cache<Address, Located> recent = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(Runtime.getRuntime().maxMemory() / 64)
            .weigher((Address address, Located stream) ->
                    500 + stream.definition().length())
            .build();

    private record Address(Owner owner, String name) {}

    /** A stream, and whether this request made it. */
    record Creation(StreamView stream, boolean isNew) {}

    StreamService(
            StreamRepository repository, Definitions definitions, Ledger ledger, Capacity capacity, Settings settings) {
        this.repository = repository;
        this.definitions = definitions;
        this.ledger = ledger;
        this.capacity = capacity;
        mostStreams = settings.limits().streamsPerOwner();
    }

    Creation create(Owner owner, Arguments fields) {
        String name = fields.get(NAME);
        Definition wanted = definitions.read(fields);
        boolean seedGenerated = !fields.has(Definitions.SEED);
        while (true) {
            Optional<StoredStream> existing = repository.find(owner, name);
            if (existing.isPresent()) {
                Definition found = definitions.load(existing.get().definition());
                boolean sameSeed = Objects.equals(found.plainSeed(), wanted.plainSeed())
                        || (seedGenerated && existing.get().seedGenerated());
                if (!sameSeed || !found.sameButForSeed(wanted)) {
                    throw ProblemType.CONFLICT.because("The stream '" + name + "' exists with another "
                            + (found.sameButForSeed(wanted) ? "seed" : "definition")
                            + ". Delete it, or choose another name.");
                }
                return new Creation(view(existing.get(), true), false);
            }
            Optional<StoredStream> created =
                    repository.insert(owner, name, Definitions.store(wanted), seedGenerated, mostStreams);
            if (created.isPresent()) {
                return new Creation(view(created.get(), true), true);
            }
        }
    }

    StreamView get(Owner owner, String name) {
        return view(find(owner, name), true);
    }

    StreamView.StreamPage page(Owner owner, int size, @Nullable String token) {
        List<StoredStream> rows = repository.page(
                owner,
                token == null || token.isEmpty() ? "" : nameIn(token),
                size + 1,
                characters -> capacity.admitAnswer(Json.BYTES_PER_CHARACTER * characters));
        String next = rows.size() <= size
                ? null
                : Base64.getUrlEncoder()
                        .withoutPadding()
                        .encodeToString(rows.get(size - 1).name().getBytes(US_ASCII));
        return new StreamView.StreamPage(
                rows.stream().limit(size).map(row -> view(row, false)).toList(), next);
    }

    private static String nameIn(String token) {
        boolean wellFormed = token.matches("[A-Za-z0-9_-]+") && token.length() % 4 != 1;
        String name = wellFormed ? new String(Base64.getUrlDecoder().decode(token), US_ASCII) : "";
        if (!NAME_PATTERN.matcher(name).matches()) {
            throw new InvalidInputException("pageToken", "'pageToken' must be the nextPageToken of an earlier page.");
        }
        return name;
    }

    /** Building a generator and its warnings may take some factoring, so a list shows just what is stored. */
    private StreamView view(StoredStream stream, boolean withWarnings) {
        DefinitionView stored = Json.MAPPER.readValue(stream.definition(), DefinitionView.class);
        String spacing = stored.substreamSpacing() != null
                ? stored.substreamSpacing()
                : Objects.toString(
                        Algorithms.CATALOG.get(stored.algorithm()).traits().spacing(), null);
        return new StreamView(
                stream.name(),
                new DefinitionView(stored.algorithm(), stored.parameters(), stored.seed(), spacing),
                stream.position(),
                Instant.ofEpochMilli(stream.createdAt()).toString(),
                withWarnings ? definitions.load(stream.definition()).warnings() : List.of());
    }

    void delete(Owner owner, String name) {
        if (!NAME_PATTERN.matcher(name).matches() || !repository.delete(owner, name)) {
            throw notFound(name);
        }
        recent.invalidate(new Address(owner, name));
    }

    StreamView.Cursor cursor(Owner owner, String name, long substream) {
        Located stream = locate(owner, name);
        definitions.load(stream.definition()).checkSubstream(substream);
        return new StreamView.Cursor(substream, repository.cursor(stream.id(), substream));
    }

    StreamView.Cursor moveCursor(Owner owner, String name, long substream, long position) {
        return claiming(owner, name, stream -> {
            Definition definition = definitions.load(stream.definition());
            definition.requireReplayable("setting a 'position'");
            definition.checkSubstream(substream);
            definition.checkStart(substream, position);
            ledger.settle(new Claim(stream.id(), substream, null, cursor -> new Range(position, position), true));
            return new StreamView.Cursor(substream, position);
        });
    }

    /** The stream's definition as the database has it now. */
    public Definition definition(Owner owner, String name) {
        return definitions.load(locate(owner, name).definition());
    }

    /** Runs work that ends in a claim, on the cached row if there is one. If that row proves stale, it runs again. */
    <T> T claiming(Owner owner, String name, Function<Located, T> work) {
        Address address = new Address(owner, name);
        Located stream = recent.getIfPresent(address);
        stream = stream != null ? stream : refresh(address);
        while (true) {
            try {
                return work.apply(stream);
            } catch (Claim.StreamGone | InvalidInputException | SourceUnavailableException e) {
                Located current = refresh(address);
                if (current.id() == stream.id()) {
                    throw e;
                }
                stream = current;
            }
        }
    }

    private Located refresh(Address address) {
        recent.invalidate(address);
        Located stream = locate(address.owner, address.name);
        recent.put(address, stream);
        return stream;
    }

    private Located locate(Owner owner, String name) {
        return existing(name, () -> repository.locate(owner, name));
    }

    private StoredStream find(Owner owner, String name) {
        return existing(name, () -> repository.find(owner, name));
    }

    private static <T> T existing(String name, Supplier<Optional<T>> query) {
        return (NAME_PATTERN.matcher(name).matches() ? query.get() : Optional.<T>empty())
                .orElseThrow(() -> notFound(name));
    }

    private static Refusal notFound(String name) {
        return ProblemType.NOT_FOUND.because("There is no stream named "
                + (NAME_PATTERN.matcher(name).matches() ? "'" + name + "'" : Names.quote(name))
                + ". POST /v1/streams creates one.");
    }

    /** In batches, so that draws get their turn in between. */
    @Scheduled(initialDelayString = Settings.SWEEP_INTERVAL, fixedDelayString = Settings.SWEEP_INTERVAL)
    void forgetOldKeys() {
        int deleted;
        do {
            deleted = repository.deleteKeys(System.currentTimeMillis() - Claim.Key.LIFETIME.toMillis(), KEYS_IN_BATCH);
        } while (deleted == KEYS_IN_BATCH);
    }
}
