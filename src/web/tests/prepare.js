// Makes the result folders that the tests read.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { LAYERS, MARKUP } from "./street.js";
import { noisemap, result } from "./tool.js";

mkdirSync(result());
for (const [name, features] of Object.entries(LAYERS))
  writeFileSync(result(`${name}.geojson`), JSON.stringify({ type: "FeatureCollection", features }));

const inputs = ["roads", "buildings", "receivers"].flatMap((layer) => [`--${layer}`, `${layer}.geojson`]);
const run = ["run", ...inputs, "--facades", "--credit", MARKUP.credit, "--quiet"];
const grid = ["--grid", "2", "--height", "1.2", "--height", "4.2", "--lang", "en"];
noisemap(...run, ...grid, "--out", "base");
noisemap(...run, ...grid, "--barriers", "wall.geojson", "--out", "wall");
noisemap(...run, "--grid", "0", "--lang", "ja", "--out", "gridless");
const garden = ["--receivers", "receivers.geojson", "--grid", "5", "--quiet"];
noisemap("run", "--roads", "lane.geojson", ...garden, "--lang", "en", "--out", "lane");
noisemap("construction", "--machines", "pump.geojson", ...garden, "--lang", "ja", "--out", "pump");
noisemap("compare", "base", "wall", "--out", "compared", "--lang", "en", "--quiet");
noisemap("capacity", ...inputs, "--credit", MARKUP.credit, "--out", "capacity", "--lang", "en", "--quiet");

/**
 * The base's page as a larger map would have it. WebPageTests holds the size at which that happens.
 * @param {string} folder
 * @param {RegExp} archives
 */
function copyWithout(folder, archives) {
  cpSync(result("base"), result(folder), { recursive: true });
  writeFileSync(result(folder, "map.html"), readFileSync(result("base", "map.html"), "utf8").replace(archives, ""));
}
copyWithout("city", /<script [^>]*id="\w+\.pmtiles">[^<]*<\/script>/g);
copyWithout("ward", /<script [^>]*id="levels\.pmtiles">[^<]*<\/script>/);
