package dev.seedstream;

import dev.seedstream.web.Settings;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.scheduling.annotation.EnableScheduling;

/** Starts the service. */
@SpringBootApplication(proxyBeanMethods = false)
@EnableConfigurationProperties(Settings.class)
@EnableScheduling
public class SeedstreamApplication {
    public static void main(String[] args) {
        SpringApplication.run(SeedstreamApplication.class, args);
    }
}
