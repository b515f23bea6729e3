import { showBackground } from "#backgrounds";
import { bandOpacity, config, showsVerdicts, surfaceOf } from "#config";

/**
 * Shows the layers of style.json that the choices ask for.
 * @param {MapLibre} map
 * @param {Choices} choices
 */
export function showLayers(map, choices) {
  for (const layer of config.style.layers) {
    if ("source-layer" in layer) map.setLayoutProperty(layer.id, "visibility", isShown(layer, choices) ? "visible" : "none");
  }
  /** @type {(layer: string, property: string, value: unknown) => unknown} */
  const paint = (layer, property, value) => map.getLayer(layer) && map.setPaintProperty(layer, property, value);
  const { heading, no_level, ink } = config.colours;
  for (const { layer } of config.surfaces) paint(layer, "fill-opacity", bandOpacity(choices));
  paint("buildings_verdict", "fill-color", colourOf(choices, heading));
  paint("buildings_3d", "fill-extrusion-color", ["case", ["boolean", ["feature-state", "picked"], false], ink, colourOf(choices, heading)]);
  paint("receivers", "circle-color", colourOf(choices, no_level));
  showBackground(map, choices.background);
}

/**
 * @param {{ id: string, type: string, metadata?: unknown, "source-layer"?: string }} layer
 * @param {Choices} choices
 */
function isShown(layer, choices) {
  const name = /** @type {Record<string, string>} */ (layer.metadata)["noisemap:switch"];
  if (choices[name] !== "on") return false;
  if (name === "bands" || name === "isolines") return layer["source-layer"] === surfaceOf(choices)?.layer;
  if (layer.id === "buildings_verdict" && !showsVerdicts(choices)) return false;
  return name !== "buildings" || (layer.type === "fill-extrusion") === (choices.solid === "on");
}

/**
 * @param {Choices} choices
 * @param {string} plain
 */
function colourOf(choices, plain) {
  if (!showsVerdicts(choices)) return plain;
  const field = choices.case === "before" ? "verdict_before" : "verdict";
  return ["match", ["get", field], ...config.verdicts.flatMap(({ code, colour }) => [code, colour]), plain];
}
