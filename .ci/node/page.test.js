// The page and the reports in headless Chromium. With SCREENSHOTS set to a folder, each test leaves pictures there.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, test } from "node:test";
import { chromium } from "playwright-core";

const { SEEDSTREAM_URL: url, KEYED_URL: keyedUrl, SCREENSHOTS: screenshots } = process.env;
const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
after(() => browser.close());

/** Each case also checks the console, the origin of every request, and the layout at two widths. */
function pageTest(name, address, steps) {
  test(name, async () => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
    page.setDefaultTimeout(20_000);
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    // Chromium logs every refusal, even one that the page shows as it should.
    page.on(
      "console",
      (line) => line.type() === "error" && !/status of 40[01]/.test(line.text()) && faults.push(line.text()),
    );
    page.on(
      "request",
      (request) => /^(http:\/\/127\.0\.0\.1:|blob:|data:)/.test(request.url()) || faults.push(request.url()),
    );
    await page.goto(address);
    await steps(page);
    for (const width of [1280, 375]) {
      await page.setViewportSize({ width, height: 900 });
      await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
      if (screenshots) {
        await page.screenshot({ path: `${screenshots}/${name.split(/\W/)[0]}-${width}.png`, fullPage: true });
      }
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), `too wide for ${width}`);
    }
    assert.deepEqual(faults, []);
    await page.close();
  });
}

const streamNames = async () =>
  (await (await fetch(`${url}/v1/streams?pageSize=1000`)).json()).items.map((item) => item.name);
const press = (scope, name) => scope.getByRole("button", { name, exact: true }).click();
const settled = (page) => page.locator("[aria-busy]").waitFor({ state: "detached" });

async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return readFile(await file.path(), "utf8");
}

pageTest("explore shows RANDU, turns by keyboard, compares, and stores nothing", url, async (page) => {
  const before = await streamNames();
  await page.getByLabel("Seed", { exact: true }).fill("1");
  await page.keyboard.press("Enter");
  // 65539 / 2^31
  await page.locator("pre", { hasText: "0.00003051897510886192" }).waitFor();
  await settled(page);
  const cube = page.locator("canvas[tabindex]");
  const picture = await cube.evaluate((canvas) => canvas.toDataURL());
  await cube.press("ArrowLeft");
  assert.notEqual(await cube.evaluate((canvas) => canvas.toDataURL()), picture);
  // Marsaglia (1968): RANDU's triples lie in 15 planes.
  await page.getByRole("cell", { name: "15", exact: true }).first().waitFor();
  assert.equal((await download(page, "Download CSV")).trim().split("\n").length, 4097);
  await press(page, "Copy curl command");
  await page.locator("pre", { hasText: `curl '${url}/v1/values` }).waitFor();
  await press(page, "Compare with another");
  await page.locator("canvas[tabindex]").nth(1).waitFor();
  assert.deepEqual(await streamNames(), before);
});

pageTest("every generator and distribution shows with its example", url, async (page) => {
  for (const label of ["Generator", "Distribution"]) {
    const choice = page.getByLabel(label, { exact: true });
    await page.getByLabel("Generator", { exact: true }).selectOption("pcg64");
    await settled(page);
    for (const id of await choice.locator("option").allTextContents()) {
      await choice.selectOption(id);
      await settled(page);
      assert.equal((await page.locator(".error").allTextContents()).join(""), "", id);
    }
  }
  await page.getByLabel("Distribution", { exact: true }).selectOption("gamma");
  await settled(page);
});

pageTest("errors appear beside their field", url, async (page) => {
  await page.locator("canvas[tabindex]").waitFor();
  await page.getByLabel("Seed", { exact: true }).fill("-5");
  await page.keyboard.press("Enter");
  await page.locator("[name=seed][aria-invalid] + .error", { hasText: "seed" }).waitFor();
});

const HOSTILE = "<img src=x onerror=alert(1)></title><script>alert(2)</script>";

async function hostileFile() {
  const definition = { algorithm: "pcg64", seed: 7 };
  const request = {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ definition, count: 5000 }),
  };
  const { values } = await (await fetch(`${url}/v1/values`, request)).json();
  return `${HOSTILE}\n${values.map((u) => u ** 1.3).join("\n")}\n`;
}

pageTest("test reads a file, runs a battery and shows its report", `${url}/#test`, async (page) => {
  await page.getByLabel("Or paste numbers").fill("0.1\n0.2\noops\n0.4");
  await press(page, "Run the tests");
  await page.locator("[name=text] + .error", { hasText: "oops" }).waitFor();
  const file = { name: "<b>sample.csv", mimeType: "text/csv", buffer: Buffer.from(await hostileFile()) };
  await page.getByLabel("Drop or choose a file").setInputFiles(file);
  await page.locator("dd", { hasText: HOSTILE }).waitFor();
  await press(page, "Run the tests");
  await page.frameLocator("iframe").getByRole("heading", { level: 1 }).waitFor();
  assert.match(await download(page, "Save report"), /kolmogorov-smirnov/);
  assert.equal(await page.locator("main img").count(), 0);
});

pageTest("report keeps a hostile column name as text", url, async (page) => {
  const report = await (await fetch(`${url}/v1/batteries/basic`, { method: "POST", body: await hostileFile() })).json();
  const response = await page.goto(`${url}/v1/reports/${report.id}`);
  assert.match(response.headers()["content-security-policy"], /default-src 'none'/);
  await page.getByText(HOSTILE).first().waitFor();
  assert.equal(await page.locator("img, script").count(), 0);
  assert.equal(await page.locator("svg").count(), 4);
});

pageTest("streams are created, drawn, reset and deleted", `${url}/#streams`, async (page) => {
  for (const name of ["page-test", "page-test-deleted"]) {
    await page.getByLabel("Name", { exact: true }).fill(name);
    await page.locator("#streams-view").getByLabel("Seed", { exact: true }).fill("42");
    await press(page, "Create");
    await page.getByRole("listitem", { name, exact: true }).waitFor();
  }
  const stream = page.getByRole("listitem", { name: "page-test", exact: true });
  await press(stream, "Draw");
  await stream.getByText(/position [1-9]/).waitFor();
  await press(stream, "Reset");
  await stream.getByText("position 0").waitFor();
  await press(stream, "Draw");
  // NumPy: default_rng(42).random()
  await stream.getByText("0.7739560485559633").waitFor();
  page.on("dialog", (dialog) => dialog.accept());
  const doomed = page.getByRole("listitem", { name: "page-test-deleted" });
  await press(doomed, "Delete");
  await doomed.waitFor({ state: "detached" });
  assert.ok(!(await streamNames()).includes("page-test-deleted"));
  assert.equal(await page.getByLabel("API key").count(), 0);
});

pageTest("keys bring a field for one", `${keyedUrl}/#streams`, async (page) => {
  await page.getByLabel("API key").fill("wrong");
  await press(page, "Use key");
  await page.locator("[name=key][aria-invalid]").waitFor();
  await page.getByLabel("API key").fill("a-secret-for-the-browser-test");
  await press(page, "Use key");
  await page.getByText("There are no streams yet.").waitFor();
});

test("Swagger UI tries a route out, and offers Authorize", async () => {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  await page.goto(`${url}/swagger-ui.html`);
  await page.getByRole("button", { name: "Authorize", exact: true }).waitFor();
  await page.locator('[data-path="/v1/values"]').click();
  await press(page, "Execute");
  assert.equal(await page.locator(".live-responses-table tbody .response-col_status").textContent(), "200");
  if (screenshots) {
    await page.screenshot({ path: `${screenshots}/swagger.png`, fullPage: true });
  }
});
