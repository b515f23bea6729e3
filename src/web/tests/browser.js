import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

/** @typedef {import("playwright-core").Page} Page */

export function launch() {
  const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  assert.ok(executablePath, "Put chromium on the PATH, or name it in CHROMIUM.");
  return chromium.launch({ executablePath, args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader", "--disable-quic"] });
}

/**
 * A new page that lists its errors, and stops and lists every request that would leave this machine.
 * @param {import("playwright-core").Browser} browser
 * @param {import("playwright-core").BrowserContextOptions} options
 */
export async function watchedPage(browser, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1000, height: 700 }, reducedMotion: "reduce", ...options });
  /** @type {string[]} */
  const faults = [];
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("dialog", (dialog) => faults.push(`dialog: ${dialog.message()}`) && dialog.dismiss());
  await page.route(
    (url) => /^https?:$/.test(url.protocol) && url.hostname !== "127.0.0.1",
    (route) => faults.push(`request: ${route.request().url()}`) && route.abort(),
  );
  return { page, faults };
}

/** @param {Page} page */
export const drawn = (page) => page.waitForSelector('#map[aria-busy="false"]');

/** @param {Page} page */
export async function middle(page) {
  const box = await page.locator("#map").boundingBox();
  assert.ok(box);
  return /** @type {[number, number]} */ ([box.x + box.width / 2, box.y + box.height / 2]);
}

/**
 * The colour on the screen, a little east of the map's middle so as to miss a receiver's dot.
 * @param {Page} page
 */
export async function colourShown(page) {
  const [x, y] = await middle(page);
  const png = await page.screenshot({ clip: { x: x + 12, y, width: 1, height: 1 } });
  return page.evaluate(
    async (bytes) => {
      const canvas = /** @type {OffscreenCanvasRenderingContext2D} */ (new OffscreenCanvas(1, 1).getContext("2d"));
      canvas.drawImage(await createImageBitmap(new Blob([new Uint8Array(bytes)])), 0, 0);
      return `#${[...canvas.getImageData(0, 0, 1, 1).data.slice(0, 3)].map((part) => part.toString(16).padStart(2, "0")).join("")}`;
    },
    [...png],
  );
}
