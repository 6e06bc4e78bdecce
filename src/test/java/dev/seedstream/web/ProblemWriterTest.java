package dev.seedstream.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

class ProblemWriterTest {
    /** An inner class, so that the service's own scan does not pick it up. */
    @SuppressWarnings("ClassCanBeStatic")
    @RestController
    class Greedy {
        @GetMapping("/greedy")
        long[] allocate() {
            throw new OutOfMemoryError("Java heap space");
        }
    }

    @Test
    void workThatFindsNoRoomIsToldToTryAgain() throws Exception {
        MockHttpServletResponse response = MockMvcBuilders.standaloneSetup(new Greedy())
                .setControllerAdvice(new ProblemWriter(new SimpleMeterRegistry()))
                .build()
                .perform(MockMvcRequestBuilders.get("/greedy"))
                .andReturn()
                .getResponse();
        assertThat(response.getStatus()).isEqualTo(429);
        assertThat(response.getHeader("Retry-After")).isNotNull();
        assertThat(response.getContentAsString()).contains("no room");
    }
}
