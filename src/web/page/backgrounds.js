import { config } from "#config";
import { words } from "#words";

const gsi = { credit: words.gsiCredit, creditUrl: "https://maps.gsi.go.jp/development/ichiran.html", maxZoom: 18 };
const ofJapan = [
  { id: "gsi", tiles: "https://cyberjapandata.gsi.go.jp/xyz/pale/{z}/{x}/{y}.png", ...gsi },
  { id: "photo", tiles: "https://cyberjapandata.gsi.go.jp/xyz/seamlessphoto/{z}/{x}/{y}.jpg", ...gsi },
];
const osm = {
  id: "osm",
  tiles: "https://tile.openstreetmap.org/{z}/{x}/{y}.png",
  credit: "© OpenStreetMap contributors",
  creditUrl: "https://www.openstreetmap.org/copyright",
  maxZoom: 19,
};
const [west, south] = config.bounds;
const isInJapan = west > 122 && west < 154 && south > 20 && south < 46;

export const backgrounds = config.isLocal ? [] : [...(isInJapan ? ofJapan : []), osm];

/**
 * A background joins the map only once it is chosen, so that nothing is fetched unasked.
 * @param {MapLibre} map
 * @param {string | undefined} chosen
 */
export function showBackground(map, chosen) {
  for (const { id, tiles, maxZoom } of backgrounds) {
    if (id === chosen && !map.getLayer(id)) {
      const source = { type: /** @type {const} */ ("raster"), tiles: [tiles], tileSize: 256, maxzoom: maxZoom };
      map.addLayer({ id, type: "raster", source }, config.style.layers[1]?.id);
    } else if (id !== chosen && map.getLayer(id)) {
      map.removeLayer(id).removeSource(id);
    }
  }
}
