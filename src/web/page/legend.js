import { backgrounds } from "#backgrounds";
import { bandOpacity, config, showsVerdicts, surfaceOf } from "#config";
import { byId, element, swatch } from "#dom";
import { wordFor, words } from "#words";

/** @param {Surface} surface */
function ramp(surface) {
  const isChange = surface.case === "difference";
  const steps = surface.bands.map(({ low, colour }) => {
    const label = low === null ? "" : `${isChange && low > 0 ? "+" : ""}${low}`.replace("-", "−");
    return element("li", {}, swatch(colour), element("span", { className: "break" }, label));
  });
  const when = wordFor(`${surface.period}Hours`) + (surface.heightM === null ? "" : ` · ${words.height} ${surface.heightM} m`);
  const ends = element("p", { className: "ends" }, element("span", {}, `← ${words.quieter}`), element("span", {}, `${words.louder} →`));
  return element(
    "section",
    {},
    element("h2", {}, isChange ? words.change : words.level, element("small", {}, when)),
    element("ol", { className: "ramp" }, ...steps),
    isChange ? ends : "",
  );
}

/** @param {Choices} choices */
function verdicts(choices) {
  const rows = config.verdicts.map(({ name, colour }) => element("li", {}, swatch(colour), name));
  const when = config.isComparison ? element("small", {}, choices.case === "before" ? words.before : words.after) : "";
  return element("section", {}, element("h2", {}, words.verdict, when), element("ul", { className: "verdicts" }, ...rows));
}

/** @param {Choices} choices */
export function showLegend(choices) {
  const surface = surfaceOf(choices);
  byId("legend").style.setProperty("--band-opacity", String(bandOpacity(choices)));
  byId("legend").replaceChildren(
    showsVerdicts(choices) ? verdicts(choices) : "",
    surface && choices.bands === "on" ? ramp(surface) : "",
    choices.case === "before" ? element("p", { className: "aside" }, words.shapesAreAfter) : "",
  );
}

/** @param {Choices} choices */
export function showCredits(choices) {
  const background = backgrounds.find(({ id }) => id === choices.background);
  byId("credits").replaceChildren(
    ...[...config.credits, "NoiseMap", "MapLibre"].map((credit) => element("span", {}, credit)),
    background ? element("a", { href: background.creditUrl, target: "_blank", rel: "noopener" }, background.credit) : "",
  );
}
