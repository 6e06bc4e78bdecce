package dev.seedstream.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.seedstream.Api;
import dev.seedstream.OpenApiRequests;
import dev.seedstream.Services;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** The OpenAPI document and the catalogues as a client meets them. */
class ApiDocumentTest {
    private final Api api = Services.shared().api();

    @Test
    void everyExampleSucceedsAsItStands() {
        List<OpenApiRequests.Operation> operations = OpenApiRequests.operations(api);
        assertThat(operations)
                .hasSize(25)
                .allSatisfy(operation -> assertThat(
                                operation.node().get("description").asString())
                        .isNotBlank());
        operations.stream()
                .sorted(Comparator.comparing(operation ->
                        operation.method().equals("DELETE") ? 2 : operation.id().equals("createStream") ? 0 : 1))
                .forEach(operation -> {
                    // A report's id exists only once a battery has run.
                    String path = operation.path().startsWith("/v1/reports/")
                            ? api.post("/v1/batteries/basic", "{'values': [0.5]}")
                                    .header("Location")
                            : operation.examplePath();
                    List<Api.Answer> answers = new ArrayList<>();
                    operation
                            .node()
                            .at("/requestBody/content")
                            .forEachEntry((type, content) -> content.path("examples")
                                    .forEach(example -> answers.add(api.send(
                                            operation.method(),
                                            path,
                                            type,
                                            (example.get("value").isString()
                                                            ? example.get("value")
                                                                    .asString()
                                                            : example.get("value")
                                                                    .toString())
                                                    .getBytes(UTF_8)))));
                    answers.addAll(
                            operation.node().has("requestBody")
                                    ? List.of()
                                    : List.of(api.send(operation.method(), path, null)));
                    assertThat(answers)
                            .isNotEmpty()
                            .allSatisfy(answer -> assertThat(answer.status())
                                    .as(() -> operation.id() + ": " + answer.text())
                                    .isBetween(200, 204));
                });
    }

    @Test
    void everyCatalogueExampleWorks() {
        String stream = api.newStream("'seed': 1");
        Map<String, Function<String, String>> targets = Map.of(
                "algorithms",
                id -> "/v1/streams",
                "distributions",
                id -> stream + "/draws",
                "tests",
                id -> "/v1/tests/" + id);
        targets.forEach((catalogue, target) -> api.get("/v1/" + catalogue)
                .json()
                .get("items")
                .forEach(item -> {
                    String id = item.get("id").asString();
                    assertThat(api.get("/v1/" + catalogue + "/" + id.toUpperCase(Locale.ROOT))
                                    .json())
                            .isEqualTo(item);
                    Api.Answer answer = api.send(
                            "POST",
                            target.apply(id),
                            "application/json",
                            item.get("example").toString().getBytes(UTF_8));
                    assertThat(answer.status()).as(answer::text).isBetween(200, 201);
                    assertThat(answer.text()).as(id).doesNotContain("not-applicable");
                }));
    }

    @Test
    void randomRequestsGiveNo500() {
        assertThat(OpenApiRequests.fuzz(api, 19, 2500)).containsKeys(200, 400);
    }
}
