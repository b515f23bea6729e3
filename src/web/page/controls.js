import { backgrounds } from "#backgrounds";
import { config, hasShapes, hasVerdicts } from "#config";
import { byId, element, swatch } from "#dom";
import { wordFor, words } from "#words";

const inputs = () => [...byId("panel").querySelectorAll("input")];

/**
 * A row of radio buttons, or nothing where there is no choice.
 * @param {string} name
 * @param {string} title
 * @param {string[]} values
 */
function oneOf(name, title, values, label = wordFor, initial = values[0]) {
  const buttons = values.map((value) =>
    element("label", {}, element("input", { type: "radio", name, value, defaultChecked: value === initial }), element("span", {}, label(value))),
  );
  return values.length < 2 ? [] : [element("fieldset", { className: name }, element("legend", {}, title), element("div", {}, ...buttons))];
}

/**
 * @param {string} name
 * @param {boolean} isOn
 * @param {Node[]} key
 */
const toggle = (name, isOn, ...key) =>
  element("label", { className: "toggle" }, element("input", { type: "checkbox", name, defaultChecked: isOn }), wordFor(name), ...key);

/** Offers only what this map holds. */
export function buildControls() {
  const { surfaces, colours } = config;
  const heights = [...new Set(surfaces.flatMap((surface) => (surface.heightM === null ? [] : String(surface.heightM))))];
  const hasGrid = surfaces.length > 0;
  const cases = config.isComparison ? ["before", "after", ...(hasGrid ? ["difference"] : [])] : [];
  byId("views").append(
    ...oneOf("show", words.show, hasGrid && hasVerdicts ? ["levels", "verdicts"] : []),
    ...oneOf("period", words.period, hasGrid ? ["day", "night"] : []),
    ...oneOf("case", words.case, cases, wordFor, cases.at(-1)),
    ...oneOf("height", words.aboveGround, heights, (height) => `${height} m`),
  );
  byId("switches").append(
    ...(hasGrid ? [toggle("bands", true), toggle("isolines", true)] : []),
    ...(hasShapes("buildings") ? [toggle("buildings", true, swatch(colours.heading))] : []),
    ...(hasShapes("buildings") ? [toggle("solid", false)] : []),
    ...(hasShapes("roads") ? [toggle("roads", true, swatch(colours.road, "line"))] : []),
    ...(hasShapes("barriers") ? [toggle("barriers", true, swatch(colours.barrier, "line"))] : []),
    ...(hasShapes("receivers") ? [toggle("receivers", true, swatch(colours.no_level, "dot"))] : []),
    ...oneOf("background", words.background, ["none", ...backgrounds.map((background) => background.id)]),
  );
}

/**
 * @param {"checked" | "defaultChecked"} state
 * @returns {Choices}
 */
export const readChoices = (state = "checked") =>
  Object.fromEntries(
    inputs()
      .filter((input) => input.type === "checkbox" || input[state])
      .map((input) => [input.name, input.type === "radio" ? input.value : input[state] ? "on" : "off"]),
  );

/**
 * Whatever is missing or unknown takes its default.
 * @param {Choices} choices
 */
export function setChoices(choices) {
  for (const input of inputs()) input.checked = input.defaultChecked;
  for (const input of inputs()) {
    const value = choices[input.name];
    if (input.type === "checkbox" ? value === "on" : value === input.value) input.checked = true;
    else if (input.type === "checkbox" && value === "off") input.checked = false;
  }
}
