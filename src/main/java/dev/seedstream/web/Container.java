package dev.seedstream.web;

import jakarta.servlet.MultipartConfigElement;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.stream.Stream;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.valves.ErrorReportValve;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import tools.jackson.databind.json.JsonMapper;

/** Tunes Tomcat, and makes its own errors problems too. */
@Configuration(proxyBeanMethods = false)
class Container {
    /** Room for a multipart body's boundaries and headers. */
    private static final long MULTIPART_OVERHEAD = 64 << 10;

    @Bean
    WebServerFactoryCustomizer<TomcatServletWebServerFactory> tuning(Settings settings) {
        return factory -> {
            factory.addConnectorCustomizers(connector -> {
                // Large writes double bulk throughput. The buffers lie outside the heap, one for each connection.
                connector.setProperty("socket.appWriteBufSize", Integer.toString(128 << 10));
                connector.setProperty("socket.directBuffer", "true");
                connector.setProperty("disableUploadTimeout", "false");
                connector.setProperty(
                        "connectionUploadTimeout",
                        Long.toString(settings.uploadTimeout().toMillis()));
                // A client that asks first is refused before it sends its body.
                connector.setProperty("continueResponseTiming", "onRead");
            });
            factory.addEngineValves(new SlowSenders(settings.uploadTimeout()));
            factory.addContextCustomizers(context -> {
                StandardHost host = (StandardHost) context.getParent();
                Stream.of(host.getPipeline().getValves())
                        .filter(ErrorReportValve.class::isInstance)
                        .forEach(host.getPipeline()::removeValve);
                host.setErrorReportValveClass("");
                host.getPipeline().addValve(new ProblemValve());
            });
        };
    }

    @Bean
    MultipartConfigElement multipart(Settings settings) {
        long most = settings.limits().sampleSize().toBytes();
        return new MultipartConfigElement(
                settings.temporaryDir().toString(), most, most + MULTIPART_OVERHEAD, 256 << 10);
    }

    @Bean
    JsonMapper jsonMapper() {
        return Json.MAPPER;
    }

    /** Answers requests that never reach a controller, such as those with a malformed path. */
    private static final class ProblemValve extends ErrorReportValve {
        @Override
        protected void report(Request request, Response response, @Nullable Throwable failure) {
            if (response.getStatus() < 400 || response.getContentWritten() > 0 || !response.setErrorReported()) {
                return;
            }
            ProblemType type = ProblemType.ofStatus(response.getStatus());
            String detail = type == ProblemType.INVALID_REQUEST
                    ? "The request is not well-formed HTTP: it stalled, its headers pass 32 KB, or its path or query has a character that must be percent-encoded."
                    : type.meaning();
            try {
                response.setStatus(type.status());
                response.setContentType(Problem.MEDIA_TYPE);
                PrintWriter writer = response.getReporter();
                if (writer != null) {
                    writer.write(Json.MAPPER.writeValueAsString(Problem.of(type, detail, null, null)));
                    response.finishResponse();
                }
            } catch (IOException e) {
                containerLog.debug("The client left before its error was written", e);
            }
        }
    }
}
