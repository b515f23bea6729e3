import assert from "node:assert/strict";
import { after, test } from "node:test";
import { colourShown, drawn, launch, middle, watchedPage } from "./browser.js";
import { MARKUP, PLACES } from "./street.js";
import { asFile, readJson, rowOf, view } from "./tool.js";

/** @typedef {import("playwright-core").Page} Page */

const palette = readJson("../../styles/palette.json");
const browser = await launch();
after(() => browser.close());

/** @param {number[]} place */
const linkTo = ([lng, lat], more = "") => `#map=18/${lat}/${lng}/0/0${more}`;

/**
 * Runs steps on a page, and demands that it logged no error and asked nothing of the network.
 * @param {string} url
 * @param {(page: Page) => Promise<void>} steps
 * @param {import("playwright-core").BrowserContextOptions} [options]
 */
async function visit(url, steps, options) {
  const { page, faults } = await watchedPage(browser, options);
  await page.goto(url);
  await steps(page);
  await page.close();
  assert.deepEqual(faults, []);
}

/**
 * @param {Page} page
 * @param {number[]} place
 */
async function moveTo(page, place, more = "") {
  await page.evaluate(
    (hash) =>
      new Promise((done) => {
        addEventListener("hashchange", () => done(null), { once: true });
        location.hash = hash;
      }),
    linkTo(place, more),
  );
  await drawn(page);
}

/**
 * @param {Page} page
 * @param {string} name
 */
async function choose(page, name) {
  await page.getByLabel(name, { exact: true }).click();
  await drawn(page);
}

/** @param {string} levelDb */
const colourOfLevel = (levelDb) => palette.levels[palette.breaks_db.filter((/** @type {number} */ low) => Number(levelDb) >= low).length];

/**
 * @param {string} shown
 * @param {string | number} expectedDb
 * @param {number} withinDb
 */
const assertNear = (shown, expectedDb, withinDb) =>
  assert.ok(Math.abs(Number.parseFloat(shown.replace("−", "-")) - Number(expectedDb)) <= withinDb, `${shown} is not ${expectedDb}`);

/**
 * The grid's nearest cell may lie 1.4 m from the place.
 * @param {Page} page
 * @param {string} period
 * @param {string} expectedDb
 */
const assertReadout = async (page, period, expectedDb) =>
  assertNear(await page.locator("#readout", { hasText: period }).locator("strong").innerText(), expectedDb, 0.4);

/**
 * @param {Page} page
 * @param {string} title
 */
async function cardRow(page, title) {
  const cells = page.locator(".card tr", { hasText: title }).locator("td");
  await cells.first().waitFor();
  return cells.allInnerTexts();
}

/** @param {Page} page */
async function readTheNight(page) {
  const [garden, house] = [rowOf("base", "receivers.csv", "garden"), rowOf("base", "buildings.csv", MARKUP.building)];
  await drawn(page);
  await page.mouse.move(...(await middle(page)));
  await assertReadout(page, "Day", garden.laeq_day);
  assert.equal(await colourShown(page), colourOfLevel(garden.laeq_day));

  await page.getByLabel("Night").press("Space");
  await drawn(page);
  await assertReadout(page, "Night", garden.laeq_night);
  assert.equal(await colourShown(page), colourOfLevel(garden.laeq_night));

  await moveTo(page, PLACES.building, "&view=night");
  await page.mouse.click(...(await middle(page)));
  assertNear((await cardRow(page, "LAeq"))[1], house.laeq_night, 0.051);
  assert.deepEqual(await cardRow(page, "Limit"), [house.limit_day, house.limit_night]);
  assert.equal(await page.locator(".card h2").innerText(), `Building ${MARKUP.building}`);
  assert.equal(await page.locator("#credits span").first().innerText(), MARKUP.credit);
}

test("from a file, the page switches to night and reads a building named <script>", () =>
  visit(asFile("base") + linkTo(PLACES.receiver), readTheNight));

test("from noisemap view, a large map does the same by range requests", async (t) => {
  const server = await view("city");
  t.after(server.stop);
  await visit(server.url + linkTo(PLACES.receiver), readTheNight);
  assert.equal(await server.stop(), 0);
});

test("from a file, a large map names the way to open it", () =>
  visit(asFile("city"), async (page) => assert.match(await page.locator("#failure").innerText(), /noisemap view DIR/)));

test("without its levels, the page reads the band under the cursor", () =>
  visit(asFile("ward") + linkTo(PLACES.receiver), async (page) => {
    const low = 5 * Math.floor(Number(rowOf("base", "receivers.csv", "garden").laeq_day) / 5);
    await drawn(page);
    await page.mouse.move(...(await middle(page)));
    assert.equal(await page.locator("#readout strong").innerText(), `${low} … ${low + 5} dB`);
  }));

test("the keyboard alone reaches a road, and a link brings back the whole view", () =>
  visit(asFile("base") + linkTo(PLACES.road), async (page) => {
    await drawn(page);
    for (const name of ["Night", "4.2 m", "Buildings in 3D", "Isolines"]) await page.getByLabel(name, { exact: true }).press("Space");
    await page.getByRole("button", { name: "Copy link" }).press("Tab");
    assert.ok(await page.locator("#cross").isVisible());
    await page.keyboard.press("ArrowRight");
    await drawn(page);
    await page.keyboard.press("Enter");
    assert.equal(await page.locator(".card h2").innerText(), `Road ${MARKUP.road}`);
    assert.match(await page.locator("#readout strong").innerText(), /^\d\d\.\d dB$/);

    const link = page.url();
    assert.match(link, /\/0\/55&view=night&height=4\.2&isolines=off&solid=on&pick=/);
    await page.reload();
    await page.locator(".card").waitFor();
    assert.equal(page.url(), link);
    await page.keyboard.press("Escape");
    assert.equal(await page.locator(".card").count(), 0);
  }));

for (const [folder, field, words] of [
  ["lane", "laeq_day", "below 30 dB"],
  ["pump", "la5", "30 dB 未満"],
]) {
  test(`the ${folder}'s faint level is read out and shown on its card as "${words}"`, () =>
    visit(asFile(folder) + linkTo(PLACES.receiver), async (page) => {
      assert.ok(Number.parseFloat(rowOf(folder, "receivers.csv", "garden")[field]) < 29);
      await drawn(page);
      await page.mouse.move(...(await middle(page)));
      assert.equal(await page.locator("#readout strong").innerText(), words);
      await page.mouse.click(...(await middle(page)));
      assert.equal((await page.locator(".card").innerText()).split(words).length - 1, 2);
    }));
}

test("a comparison shows the change, and the verdicts before and after", () =>
  visit(asFile("compared") + linkTo(PLACES.receiver), async (page) => {
    const [garden, house] = [rowOf("compared", "compare_receivers.csv", "garden"), rowOf("compared", "compare_buildings.csv", MARKUP.building)];
    await drawn(page);
    await page.mouse.move(...(await middle(page)));
    await assertReadout(page, "Day", garden.difference_day);

    assert.notEqual(house.verdict_before, house.verdict_after);
    await moveTo(page, PLACES.building, "&show=verdicts&case=before");
    assert.equal(await colourShown(page), palette[house.verdict_before]);
    await choose(page, "After");
    assert.equal(await colourShown(page), palette[house.verdict_after]);
    await page.mouse.click(...(await middle(page)));
    assertNear((await cardRow(page, "Before"))[0], house.before_day, 0.051);
    assertNear((await cardRow(page, "Change"))[0], house.difference_day, 0.11);
  }));

test("on a phone, a Japanese map without a grid answers a tap and survives a spoilt link", () =>
  visit(
    `${asFile("gridless")}#map=1/999/x&view=<b>&pick=0`,
    async (page) => {
      await drawn(page);
      await moveTo(page, PLACES.building);
      await page.touchscreen.tap(...(await middle(page)));
      assert.equal(await page.locator(".card .verdict").innerText(), "昼夜とも基準値超過");
      const credits = await page.locator("#credits").boundingBox();
      assert.ok(credits && credits.y + credits.height <= 640.5);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
    },
    { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true },
  ));

test("a background is asked for only once chosen, and brings its credit", () =>
  visit(asFile("base"), async (page) => {
    await drawn(page);
    // The test answers in the server's place, so nothing is fetched.
    const body = await page.screenshot({ clip: { x: 0, y: 0, width: 4, height: 4 } });
    await page.route("https://tile.openstreetmap.org/**", (route) => route.fulfill({ body, headers: { "Access-Control-Allow-Origin": "*" } }));
    await Promise.all([page.waitForRequest(/tile\.openstreetmap\.org/), choose(page, "OSM")]);
    assert.equal(await page.locator("#credits a").innerText(), "© OpenStreetMap contributors");
    await choose(page, "None");
    assert.equal(await page.locator("#credits a").count(), 0);
  }));

test("another job's map shows its own layers with their legend, switch and popup", () =>
  visit(asFile("capacity") + linkTo(PLACES.road), async (page) => {
    await drawn(page);
    assert.match(await page.locator("#legend").innerText(), /capacity|exceeds/);
    await page.mouse.click(...(await middle(page)));
    assert.match(await page.locator(".card h2").innerText(), /^Traffic against capacity/);
    assert.ok((await page.locator(".card dt").count()) > 2);
    await moveTo(page, PLACES.road, "&result_capacity=off");
    await page.mouse.click(...(await middle(page)));
    assert.match(await page.locator(".card h2").innerText(), /^Road/);
  }));
