package dev.seedstream.storage;

import com.zaxxer.hikari.HikariDataSource;
import dev.seedstream.web.Settings;
import java.util.Map;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.flyway.autoconfigure.FlywayConfigurationCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

/** Opens PostgreSQL where a URL is set, and otherwise an SQLite file that needs no set-up. */
@Configuration(proxyBeanMethods = false)
class DataSources {
    static boolean isEmbedded(HikariDataSource source) {
        return source.getJdbcUrl().startsWith("jdbc:sqlite:");
    }

    @Bean
    @ConfigurationProperties("spring.datasource.hikari")
    HikariDataSource dataSource(Environment environment, Settings settings) {
        HikariDataSource source = new HikariDataSource();
        String url = environment.getProperty("spring.datasource.url", "");
        source.setJdbcUrl(
                url.isBlank() ? "jdbc:sqlite:" + settings.temporaryDir().resolveSibling("seedstream.db") : url);
        // While the database is down, callers get their 503 within seconds.
        source.setConnectionTimeout(3000);
        source.setValidationTimeout(1000);
        if (isEmbedded(source)) {
            source.setMaximumPoolSize(7);
            Map.of(
                            "journal_mode",
                            "WAL",
                            "synchronous",
                            "FULL",
                            "foreign_keys",
                            "true",
                            "busy_timeout",
                            "10000",
                            "jdbc.get_generated_keys",
                            "false")
                    .forEach(source::addDataSourceProperty);
        } else {
            source.setUsername(environment.getProperty("spring.datasource.username"));
            source.setPassword(environment.getProperty("spring.datasource.password"));
            source.addDataSourceProperty("socketTimeout", "30");
            // A replica that freezes within a transaction must not hold its cursors for good.
            source.setConnectionInitSql("SET idle_in_transaction_session_timeout = '20s'");
        }
        return source;
    }

    @Bean
    FlywayConfigurationCustomizer dialect(HikariDataSource source) {
        boolean embedded = isEmbedded(source);
        return flyway -> flyway.placeholders(
                Map.of("byteOrder", embedded ? "" : "COLLATE \"C\"", "clustered", embedded ? "WITHOUT ROWID" : ""));
    }
}
