import { readChoices } from "#controls";

/**
 * Numbers set apart by slashes, or nothing if any is missing or spoilt.
 * @param {string | undefined} text
 * @param {number} count
 */
function numbers(text, count) {
  const values = text?.split("/").map(Number.parseFloat) ?? [];
  return values.length === count && values.every(Number.isFinite) ? values : undefined;
}

/** @param {number[]} values */
const placeOf = ([lat, lng]) => (Math.abs(lat) <= 90 ? new maplibregl.LngLat(lng, lat) : undefined);

/** The view that the address names. */
export function readLink() {
  const choices = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  const [view, pick] = [numbers(choices.map, 5), numbers(choices.pick, 2)];
  const center = view && placeOf(view.slice(1));
  return { choices, camera: center && { zoom: view[0], center, bearing: view[3], pitch: view[4] }, picked: pick && placeOf(pick) };
}

/**
 * Keeps the camera, the open popup and every choice that is not the default in the address.
 * @param {MapLibre} map
 * @param {LngLat | undefined} picked
 */
export function writeLink(map, picked) {
  /** @param {LngLat} place */
  const text = (place) => `${place.lat.toFixed(7)}/${place.lng.toFixed(7)}`;
  const defaults = readChoices("defaultChecked");
  const parts = [
    `map=${map.getZoom().toFixed(2)}/${text(map.getCenter())}/${map.getBearing().toFixed(0)}/${map.getPitch().toFixed(0)}`,
    ...Object.entries(readChoices()).flatMap(([name, value]) => (value === defaults[name] ? [] : `${name}=${value}`)),
    ...(picked ? [`pick=${text(picked)}`] : []),
  ];
  history.replaceState(null, "", `#${parts.join("&")}`);
}
