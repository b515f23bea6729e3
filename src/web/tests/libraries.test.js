import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { after, test } from "node:test";
import { colourShown, launch, watchedPage } from "./browser.js";
import { readJson, result, view } from "./tool.js";

const CDN = "https://cdn.jsdelivr.net/npm/";
const browser = await launch();
after(() => browser.close());

/**
 * The installed copy of a file on the CDN, which must be of the same version.
 * @param {string} url
 */
function installed(url) {
  const [, name, version, file] = url.slice(CDN.length).match(/^([^@]+)@([^/]+)\/(.+)$/) ?? [];
  assert.equal(version, readJson(`node_modules/${name}/package.json`).version, url);
  return `node_modules/${name}/${file}`;
}

test("a page without npm links the very files that a page with npm carries", () => {
  const [page, libraries] = [readFileSync(result("base", "map.html")), readJson("libraries.json")];
  assert.equal(libraries.length, 3);
  for (const { url, integrity } of libraries) {
    const bytes = readFileSync(installed(url));
    assert.equal(integrity, `sha384-${createHash("sha384").update(bytes).digest("base64")}`);
    assert.ok(page.includes(bytes), `map.html does not carry ${url}`);
    assert.doesNotMatch(bytes.toString(), /<\/script|<\/style|<!--/i, "This would end the element that holds it.");
  }
});

test("the lock file names no registry", () => assert.doesNotMatch(readFileSync("package-lock.json", "utf8"), /"resolved"/));

for (const library of ["MapLibre", "Leaflet"]) {
  test(`the ${library} example of docs/publishing.md draws the bands`, async (t) => {
    const example = readFileSync("../../docs/publishing.md", "utf8")
      .split(`### ${library}\n`)[1]
      .split(/```(?:html)?/)[1];
    writeFileSync(result("base", "example.html"), `${example}<link rel="icon" href="data:,">`);
    const server = await view("base");
    t.after(server.stop);
    const { page, faults } = await watchedPage(browser);
    await page.route(`${CDN}**`, (route) => route.fulfill({ path: installed(route.request().url()) }));
    await page.route("**/favicon.ico", (route) => route.fulfill({ status: 204 }));
    await page.goto(new URL("example.html", server.url).href);

    // The examples give no sign of having finished.
    const loudColours = readJson("../../styles/palette.json").levels.slice(5);
    let colour = "";
    for (let tries = 0; tries < 100 && !loudColours.includes(colour); tries++) colour = await page.waitForTimeout(200).then(() => colourShown(page));
    assert.ok(loudColours.includes(colour), colour);
    assert.match(await page.locator("#map").innerText(), /<img src=x/);
    await page.close();
    assert.deepEqual(faults, []);
  });
}
