package dev.seedstream.web;

import java.net.InetAddress;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.firewall.RequestRejectedHandler;

/** With API keys, /v1 needs one. Without them, everything is open to all but other sites' pages. */
@Configuration(proxyBeanMethods = false)
class SecurityRules {
    private static final Logger LOG = LoggerFactory.getLogger(SecurityRules.class);

    static Owner currentOwner() {
        Authentication authentication = SecurityContextHolder.getContext().getAuthentication();
        return authentication != null && authentication.getPrincipal() instanceof Owner owner ? owner : Owner.DEFAULT;
    }

    @Bean
    SecurityFilterChain rules(
            HttpSecurity http, ApiKeys keys, Settings settings, ServerProperties server, ProblemWriter problems) {
        // There are no cookies and no logins, so nothing needs a CSRF token.
        http.csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .requestCache(AbstractHttpConfigurer::disable)
                .servletApi(AbstractHttpConfigurer::disable)
                .sessionManagement(policy -> policy.sessionCreationPolicy(SessionCreationPolicy.STATELESS));
        if (keys.areOn()) {
            return http.addFilterBefore(new BearerFilter(keys), AnonymousAuthenticationFilter.class)
                    .authorizeHttpRequests(routes -> routes.requestMatchers("/v1/**")
                            .authenticated()
                            .anyRequest()
                            .permitAll())
                    .exceptionHandling(
                            handling -> handling.authenticationEntryPoint((request, response, cause) -> problems.write(
                                    response,
                                    ProblemType.UNAUTHORIZED,
                                    "Send a valid API key as 'Authorization: Bearer <secret>'.")))
                    .build();
        }
        InetAddress address = server.getAddress();
        if (address == null || !address.isLoopbackAddress()) {
            LOG.warn(
                    "Seedstream listens beyond this machine without API keys: anyone who reaches it can read, move and delete streams. Set SEEDSTREAM_API_KEYS.");
        }
        return http.addFilterBefore(
                        new CrossSiteGuard(settings.allowedHosts(), problems), AnonymousAuthenticationFilter.class)
                .build();
    }

    @Bean
    RequestRejectedHandler malformedRequests(ProblemWriter problems) {
        return (request, response, cause) ->
                problems.write(response, ProblemType.INVALID_REQUEST, String.valueOf(cause.getMessage()));
    }
}
