import assert from "node:assert/strict";
import { test } from "node:test";
import { createDrawAndTest } from "./client.js";

test("a generated client creates a stream, draws and runs a test", async () => {
  const { seed, values, statistic, verdict } = await createDrawAndTest(process.env.SEEDSTREAM_URL, "generated-client");
  assert.equal(seed, "42");
  // NumPy: default_rng(42).random(2)
  assert.deepEqual(values, [0.7739560485559633, 0.4388784397520523]);
  // Banks, Carson, Nelson and Nicol, Discrete-Event System Simulation, the Kolmogorov-Smirnov example
  assert.equal(statistic.toFixed(2), "0.26");
  assert.equal(verdict, "pass");
});
