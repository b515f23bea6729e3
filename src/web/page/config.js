/** @type {Config} */
export const config = JSON.parse(document.getElementById("config")?.textContent ?? "");

/** @param {string} layer */
export const hasShapes = (layer) => config.shapes.some((shapes) => shapes.layer === layer);

/** @param {string} layer */
export const isJudged = (layer) => config.shapes.some((shapes) => shapes.layer === layer && shapes.fields.includes("verdict"));

/** @param {Choices} choices */
export const surfaceOf = (choices) =>
  config.surfaces.find(
    (surface) =>
      surface.period === choices.period &&
      (!choices.case || surface.case === choices.case) &&
      (!choices.height || String(surface.heightM) === choices.height),
  );
