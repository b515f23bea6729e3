import { config } from "#config";
import { element, swatch } from "#dom";
import { decibels, isTooQuiet, signedDecibels, wordFor, words } from "#words";

/** @typedef {Record<string, string | number | undefined>} Fields */

const PERIODS = ["day", "night"];

/** @type {Record<string, string>} */
const KINDS = { buildings: words.building, receivers: words.receiver, roads: words.road, barriers: words.barrier };

/**
 * What a popup says about a building, a receiver, a road, a barrier or a feature of an overlay.
 * @param {Feature} feature
 */
export function card({ layer, sourceLayer = "", properties }) {
  const overlay = config.overlays.find(({ id }) => id === layer.id);
  if (overlay) return overlayCard(overlay, properties);
  const hasLevels = PERIODS.some((period) => `laeq_${period}` in properties || `before_${period}` in properties);
  return element(
    "div",
    { className: "card" },
    element("h2", {}, element("small", {}, KINDS[sourceLayer]), " ", String(properties.name || (properties.id ?? ""))),
    verdict(properties.verdict_before, `${words.before}: `),
    verdict(properties.verdict, config.isComparison ? `${words.after}: ` : ""),
    hasLevels ? levelTable(properties) : "",
    hasLevels && sourceLayer === "buildings" ? element("p", { className: "aside" }, words.loudest) : "",
    hasLevels && "limit_day" in properties ? element("p", { className: "aside" }, words.rounded) : "",
    facts(properties),
  );
}

/**
 * @param {Overlay} overlay
 * @param {Fields} properties
 */
function overlayCard({ title, fields }, properties) {
  const facts = fields
    .filter(({ key }) => (properties[key] ?? "") !== "" && !["id", "name", "x", "y"].includes(key))
    .flatMap(({ key, heading, words, isLevel }) => {
      const value = isLevel && isTooQuiet(properties[key]) ? config.tooQuiet.text : properties[key];
      const text = typeof value === "number" ? value.toLocaleString(config.language, { maximumFractionDigits: 6 }) : String(value);
      return [element("dt", {}, heading), element("dd", {}, Object.hasOwn(words, text) ? words[text] : text)];
    });
  const name = String(properties.name || (properties.id ?? ""));
  return element("div", { className: "card" }, element("h2", {}, element("small", {}, title), " ", name), element("dl", {}, ...facts));
}

/**
 * @param {string | undefined} code
 * @param {string} prefix
 */
function verdict(code, prefix) {
  const found = config.verdicts.find((known) => known.code === code);
  return found ? element("p", { className: "verdict" }, swatch(found.colour), prefix + found.name) : "";
}

/**
 * 70.46 dB meets a limit of 70, which "70.5" would seem not to.
 * @param {unknown} level
 */
function judged(level) {
  if (isTooQuiet(level)) return config.tooQuiet.text;
  return typeof level === "number" && Math.round(Number(decibels(level))) > Math.round(level) ? level.toFixed(2) : decibels(level);
}

/** @param {Fields} fields */
function levelTable(fields) {
  /** @type {(title: string, cell: (period: string) => string) => HTMLElement} */
  const row = (title, cell) => element("tr", {}, element("th", { scope: "row" }, title), ...PERIODS.map((period) => element("td", {}, cell(period))));
  /** Of the rounded levels, so that the table adds up. A level in words has no change. @param {string} period */
  const change = (period) => {
    const changeDb = Number(judged(fields[`laeq_${period}`])) - Number(judged(fields[`before_${period}`]));
    return Number.isNaN(changeDb) ? "–" : signedDecibels(changeDb);
  };
  const levels = row(config.isComparison ? words.after : words.laeq, (period) => judged(fields[`laeq_${period}`]));
  return element(
    "table",
    {},
    element("tr", {}, ...["dB", words.day, words.night].map((title) => element("th", { scope: "col" }, title))),
    ...(config.isComparison ? [row(words.before, (period) => judged(fields[`before_${period}`])), levels, row(words.difference, change)] : [levels]),
    "limit_day" in fields ? row(words.limit, (period) => String(fields[`limit_${period}`] ?? "–")) : "",
  );
}

/** @param {Fields} fields */
function facts({ height_m, dwellings, dwellings_estimated, structure, vehicles_per_day }) {
  /** @type {(value: unknown, digits: number) => string} */
  const number = (value, digits) => Number(value).toLocaleString(config.language, { maximumFractionDigits: digits });
  /** @type {(title: string, value: unknown, text: string) => HTMLElement[]} */
  const fact = (title, value, text) => (value === undefined ? [] : [element("dt", {}, title), element("dd", {}, text)]);
  return element(
    "dl",
    {},
    ...fact(words.height, height_m, `${number(height_m, 1)} m`),
    ...fact(dwellings_estimated === "yes" ? words.dwellingsEstimated : words.dwellings, dwellings, number(dwellings, 1)),
    ...fact(words.structure, structure, wordFor(String(structure))),
    ...fact(words.vehicles, vehicles_per_day, number(vehicles_per_day, 0)),
  );
}
