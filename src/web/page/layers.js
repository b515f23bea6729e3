import { showBackground } from "#backgrounds";
import { config, surfaceOf } from "#config";

const OPACITY_OVER_BACKGROUND = 0.65;

/**
 * Shows the layers of style.json that the choices ask for. Each names its switch in its metadata.
 * @param {MapLibre} map
 * @param {Choices} choices
 */
export function showLayers(map, choices) {
  const surface = surfaceOf(choices);
  const hasBackground = (choices.background ?? "none") !== "none";
  for (const layer of config.style.layers) {
    if (!("source-layer" in layer)) continue;
    const group = /** @type {Record<string, string>} */ (layer.metadata)["noisemap:switch"];
    const isOfGrid = group === "bands" || group === "isolines";
    const fits = isOfGrid
      ? layer["source-layer"] === surface?.layer
      : group !== "buildings" || (layer.type === "fill-extrusion") === (choices.solid === "on");
    map.setLayoutProperty(layer.id, "visibility", fits && choices[group] === "on" ? "visible" : "none");
    if (group === "bands") map.setPaintProperty(layer.id, "fill-opacity", hasBackground ? OPACITY_OVER_BACKGROUND : 1);
    if (group === "buildings" && layer.type !== "line") {
      const colour = choices.verdicts === "on" ? byVerdict(choices, config.colours.building) : config.colours.building;
      map.setPaintProperty(layer.id, `${layer.type}-color`, [
        "case",
        ["boolean", ["feature-state", "picked"], false],
        config.colours.highlight,
        colour,
      ]);
    }
    if (group === "receivers") map.setPaintProperty(layer.id, "circle-color", byVerdict(choices, config.colours.no_level));
  }
  showBackground(map, choices.background);
}

/**
 * @param {Choices} choices
 * @param {string} otherwise
 */
const byVerdict = (choices, otherwise) => [
  "match",
  ["get", choices.case === "before" ? "verdict_before" : "verdict"],
  ...config.verdicts.flatMap(({ code, colour }) => [code, colour]),
  otherwise,
];
