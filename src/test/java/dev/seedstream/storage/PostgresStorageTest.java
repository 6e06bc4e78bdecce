package dev.seedstream.storage;

import dev.seedstream.Services;
import java.util.List;
import java.util.stream.Stream;

class PostgresStorageTest extends StorageContract {
    @Override
    List<Services.Running> start(List<String> settings) {
        String[] all = Stream.concat(settings.stream(), Services.newPostgresDatabase().stream())
                .toArray(String[]::new);
        return List.of(Services.start(Services.newFolder(), all), Services.start(Services.newFolder(), all));
    }
}
