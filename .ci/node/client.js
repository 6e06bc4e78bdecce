// Uses the service through types generated from its OpenAPI document, so tsc checks every path and field here.
import createClient from "openapi-fetch";

/**
 * @param {string} baseUrl
 * @param {string} name
 */
export async function createDrawAndTest(baseUrl, name) {
  /** @type {import("openapi-fetch").Client<import("../../target/client/api.js").paths>} */
  const client = createClient({ baseUrl });
  const created = await client.POST("/v1/streams", { body: { name, algorithm: "pcg64", seed: 42 } });
  const drawn = await client.POST("/v1/streams/{name}/draws", { params: { path: { name } }, body: { count: 2 } });
  const tested = await client.POST("/v1/tests/{id}", {
    params: { path: { id: "kolmogorov-smirnov" } },
    body: { values: [0.44, 0.81, 0.14, 0.05, 0.93] },
  });
  await client.DELETE("/v1/streams/{name}", { params: { path: { name } } });
  const values = typeof drawn.data === "object" ? drawn.data.values : undefined;
  return { seed: created.data?.seed, values, statistic: tested.data?.statistic, verdict: tested.data?.verdict };
}
