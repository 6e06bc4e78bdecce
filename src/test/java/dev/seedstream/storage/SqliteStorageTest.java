package dev.seedstream.storage;

import dev.seedstream.Services;
import java.util.List;

class SqliteStorageTest extends StorageContract {
    @Override
    List<Services.Running> start(List<String> settings) {
        return List.of(Services.start(Services.newFolder(), settings.toArray(String[]::new)));
    }
}
