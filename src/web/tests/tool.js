import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";

const { NOISEMAP = "", NOISEMAP_RESULTS = "" } = process.env;
assert.ok(NOISEMAP && NOISEMAP_RESULTS, "Run these tests with .ci/web.");

/** @param {string[]} names */
export const result = (...names) => join(NOISEMAP_RESULTS, "騒音 #1", ...names);

/** @param {string} folder */
export const asFile = (folder) => pathToFileURL(result(folder, "map.html")).href;

/** @param {string} path */
export const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));

/** @param {string[]} args */
export const noisemap = (...args) => execFileSync(NOISEMAP, args, { cwd: result() });

/**
 * The row of one of the tool's tables that has this id.
 * @param {string} folder
 * @param {string} table
 * @param {string} id
 */
export function rowOf(folder, table, id) {
  const [head, ...rows] = readFileSync(result(folder, table), "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(","));
  const row = rows.find((cells) => cells[0] === id);
  assert.ok(row, `${table} has no ${id}`);
  return Object.fromEntries(head.map((name, i) => [name, row[i]]));
}

/**
 * Starts `noisemap view`. Its `stop` presses Ctrl-C and gives the exit code.
 * @param {string} folder
 */
export async function view(folder) {
  const server = spawn(NOISEMAP, ["view", result(folder), "--no-browser"], { stdio: ["ignore", "pipe", "ignore"] });
  const exit = once(server, "exit");
  const [url] = await Promise.race([once(createInterface(server.stdout), "line"), exit]);
  assert.match(String(url), /^http:\/\/127\.0\.0\.1:\d+\/map\.html$/);
  async function stop() {
    server.kill("SIGINT");
    return (await exit)[0];
  }
  return { url: String(url), stop };
}
