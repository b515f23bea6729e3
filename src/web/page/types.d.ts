declare const maplibregl: typeof import("maplibre-gl");
declare const pmtiles: typeof import("pmtiles");

type MapLibre = import("maplibre-gl").Map;
type LngLat = import("maplibre-gl").LngLat;
type Feature = import("maplibre-gl").MapGeoJSONFeature;
type Archive = import("pmtiles").PMTiles;

interface Surface {
  layer: string;
  view: string;
  name: string;
  title: string;
  unit: { symbol: string; key: string; decimals: number };
  case: string;
  heightM: number | null;
  bands: { low: number | null; high: number | null; colour: string }[];
}

/** A layer of results that brings its own style. Its id is that of its switch and of its MapLibre layer. */
interface Overlay {
  id: string;
  title: string;
  shape: string;
  isShown: boolean;
  classes: { name: string; colour: string; isDashed: boolean }[];
  fields: { key: string; heading: string; words: Record<string, string>; isLevel: boolean }[];
}

/** What WebPage.cs tells the page. */
interface Config {
  language: "en" | "ja";
  title: string;
  subtitle: string;
  credits: string[];
  bounds: [number, number, number, number];
  isLocal: boolean;
  isComparison: boolean;
  minZoom: number;
  maxZoom: number;
  needsNetwork: boolean;
  tooQuiet: { belowDb: number; text: string };
  surfaces: Surface[];
  shapes: { layer: string; minZoom: number; fields: string[] }[];
  overlays: Overlay[];
  verdicts: { code: string; name: string; colour: string }[];
  colours: Record<string, string>;
  style: import("maplibre-gl").StyleSpecification;
}

/** The value of each of the panel's controls, by name. A switch is "on" or "off". */
type Choices = Record<string, string>;
