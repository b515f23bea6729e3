// One made-up street, with markup wherever a user's text can go.

export const MARKUP = {
  building: "<script>alert(1)</script>",
  road: "</script><b>road</b>",
  credit: "<img src=x onerror=alert(1)> & Co",
};

/**
 * Roughly so many metres east and north of the street's middle.
 * @param {number} east
 * @param {number} north
 */
const at = (east, north) => [139.7 + east / 90_500, 35.66 + north / 111_000];

export const PLACES = { building: at(0, 25), receiver: at(45, 40), road: at(-40, 0) };

/**
 * @param {object} properties
 * @param {string} type
 * @param {unknown} coordinates
 */
const feature = (properties, type, coordinates) => ({ type: "Feature", properties, geometry: { type, coordinates } });

/** @type {(id: string, east: number, north: number) => object} */
const house = (id, east, north) =>
  feature({ id, height_m: 7, use: "house" }, "Polygon", [
    [at(east - 8, north - 8), at(east + 8, north - 8), at(east + 8, north + 8), at(east - 8, north + 8), at(east - 8, north - 8)],
  ]);

export const LAYERS = {
  roads: [feature({ name: MARKUP.road, aadt: 40_000, speed_kmh: 60, road_class: "national" }, "LineString", [at(-150, 0), at(150, 0)])],
  buildings: [house(MARKUP.building, 0, 25), house("west", -80, -50), house("east", 120, 90)],
  receivers: [feature({ id: "garden" }, "Point", PLACES.receiver)],
  lane: [feature({ aadt: 1, speed_kmh: 30 }, "LineString", [at(-150, 0), at(150, 0)])],
  pump: [feature({ lwa_db: 50 }, "Point", PLACES.road)],
  wall: [feature({ height_m: 5 }, "LineString", [at(-150, 9), at(150, 9)])],
};
