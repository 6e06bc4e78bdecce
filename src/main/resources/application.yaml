server:
  address: 127.0.0.1
  port: 8080
  max-http-request-header-size: 32KB
  tomcat:
    # Also how long one write may make no progress, so it is generous to slow readers.
    connection-timeout: ${seedstream.reader-timeout:5m}
    keep-alive-timeout: 30s
    max-keep-alive-requests: -1
    max-connections: 1024
    # One owner may hold 192 of them.
    threads.max: 256
    relaxed-query-chars: ['[', ']', '^', '|', '{', '}', '"']

spring:
  application.name: seedstream
  main.banner-mode: "off"
  autoconfigure:
    exclude:
      - org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration
      - org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration
  mvc:
    # A raw upload often arrives labelled as a form, and must not be parsed as one.
    formcontent.filter.enabled: false
    publish-request-handled-events: false
    servlet.load-on-startup: 1
  servlet.multipart.resolve-lazily: true
  task.scheduling.pool.size: 2
  lifecycle.timeout-per-shutdown-phase: 20s

management:
  endpoints.web:
    exposure.include: health, prometheus
    discovery.enabled: false
  health:
    db.enabled: false
    diskspace.enabled: false
  endpoint.health:
    probes.enabled: true
    group.readiness.include: readinessState, storage

springdoc:
  paths-to-match: /v1/**
  override-with-generic-response: false
  swagger-ui:
    disable-swagger-default-url: true
    try-it-out-enabled: true
    default-models-expand-depth: 0
    validator-url: none

logging.level:
  # At info it quotes a malformed header line, which may hold an API key.
  org.apache.coyote.http11.Http11Processor: warn
  org.flywaydb: warn
  org.springdoc.core.events: error
