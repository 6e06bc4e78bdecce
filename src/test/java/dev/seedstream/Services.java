package dev.seedstream;

import dev.seedstream.web.Settings;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;

/** Starts services for tests in this JVM, on loopback. */
public final class Services {
    private static Running shared;
    private static EmbeddedPostgres postgres;

    private Services() {}

    public record Running(ConfigurableApplicationContext context, Api api) implements AutoCloseable {
        public JdbcClient sql() {
            return context.getBean(JdbcClient.class);
        }

        @Override
        public void close() {
            context.close();
        }
    }

    /** The defaults, with some changed. */
    public static Settings settings(Map<String, String> changes) {
        return new Binder(new MapConfigurationPropertySource(changes)).bindOrCreate("", Settings.class);
    }

    public static Path newFolder() {
        try {
            return Files.createTempDirectory(Files.createDirectories(Path.of("target", "test-data")), "service")
                    .toAbsolutePath();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Running start(Path data, String... settings) {
        String[] arguments = Stream.concat(
                        Stream.of("server.port=0", "seedstream.data-dir=" + data, "logging.level.root=error"),
                        Stream.of(settings))
                .map(setting -> "--" + setting)
                .toArray(String[]::new);
        ConfigurableApplicationContext context =
                new SpringApplicationBuilder(SeedstreamApplication.class).run(arguments);
        return new Running(
                context, new Api(context.getEnvironment().getRequiredProperty("local.server.port", Integer.class)));
    }

    /** One service with the default settings, for all the tests that need no other. */
    public static synchronized Running shared() {
        shared = shared != null ? shared : start(newFolder());
        return shared;
    }

    /** The settings for a new, empty database on a real PostgreSQL server. */
    public static synchronized List<String> newPostgresDatabase() {
        try {
            postgres = postgres != null ? postgres : EmbeddedPostgres.builder().start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String name = "d" + Long.toHexString(System.nanoTime());
        JdbcClient.create(postgres.getPostgresDatabase())
                .sql("CREATE DATABASE " + name)
                .update();
        return postgresSettings(postgres.getPort(), name);
    }

    public static List<String> postgresSettings(int port, String database) {
        return List.of(
                "spring.datasource.url=jdbc:postgresql://127.0.0.1:" + port + "/" + database,
                "spring.datasource.username=postgres");
    }
}
