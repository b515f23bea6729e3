import { config, surfaceOf } from "#config";
import { byId, element, swatch } from "#dom";
import { isTooQuiet, signedDecibels, words } from "#words";

/** The level under the pointer, the finger or the keyboard's cross. */
export class Readout {
  /** @type {LngLat | undefined} */
  #place;
  #latest = 0;

  /**
   * @param {MapLibre} map
   * @param {import("#levels").Levels | null} levels
   */
  constructor(map, levels) {
    this.map = map;
    this.levels = levels;
  }

  /**
   * Without a place, reads the last one again.
   * @param {Choices} choices
   */
  async show(choices, place = this.#place) {
    this.#place = place;
    const turn = ++this.#latest;
    const surface = surfaceOf(choices);
    const parts = surface && place ? await this.#describe(surface, place) : [words.hint];
    // A slow tile must not overwrite a later answer.
    if (turn !== this.#latest) return;
    byId("readout").hidden = !surface;
    byId("readout").replaceChildren(...parts);
  }

  /**
   * @param {Surface} surface
   * @param {LngLat} place
   */
  async #describe(surface, place) {
    const steps = await this.levels?.at(place, config.surfaces.indexOf(surface)).catch(() => undefined);
    if (steps === undefined) return this.#describeBand(surface, place);
    if (steps === null) return [this.#isOnBuilding(place) ? words.inBuilding : words.noLevel];
    const level = steps / 10 ** surface.unit.decimals;
    const band = surface.bands.find(({ high }) => high === null || level < high);
    const value = surface.case === "difference" ? signedDecibels(level) : level.toFixed(surface.unit.decimals);
    const isSoundLevel = surface.unit.key === "db" && surface.case !== "difference";
    const text = isSoundLevel && isTooQuiet(level) ? config.tooQuiet.text : `${value} ${surface.unit.symbol}`;
    return [band ? swatch(band.colour) : "", element("strong", {}, text), surface.name];
  }

  /** @param {LngLat} place */
  #isOnBuilding(place) {
    return this.map.queryRenderedFeatures(this.map.project(place)).some((feature) => feature.sourceLayer === "buildings");
  }

  /**
   * Where the levels cannot be read, the band drawn there still gives their range.
   * @param {Surface} surface
   * @param {LngLat} place
   */
  #describeBand(surface, place) {
    const [band] = this.map.queryRenderedFeatures(this.map.project(place), { layers: [surface.layer] });
    if (!band) return [words.noLevel];
    const [low, high] = ["low", "high"].map((bound) => band.properties[`${bound}_${surface.unit.key}`]);
    const range = low === undefined ? `< ${high}` : high === undefined ? `≥ ${low}` : `${low} … ${high}`;
    return [element("strong", {}, `${range} ${surface.unit.symbol}`), surface.name];
  }
}
