package peers;

import java.util.SplittableRandom;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The benchmark's peer for start-up and for JSON: the same starters, and one plain route. */
@SpringBootApplication(proxyBeanMethods = false)
@RestController
public class EmptyApplication {
    public static void main(String[] args) {
        SpringApplication.run(EmptyApplication.class, args);
    }

    @Bean
    SecurityFilterChain open(HttpSecurity http) {
        return http.build();
    }

    @GetMapping("/doubles")
    double[] doubles(@RequestParam int count) {
        return new SplittableRandom(1).doubles(count).toArray();
    }
}
