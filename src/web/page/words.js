import { config } from "#config";

const en = {
  show: "Colour by",
  levels: "Level",
  verdicts: "Verdict",
  view: "Map",
  day: "Day",
  night: "Night",
  case: "Case",
  before: "Before",
  after: "After",
  difference: "Change",
  height: "Height",
  aboveGround: "Height above the ground",
  quieter: "Quieter",
  louder: "Louder",
  verdict: "Against the standard",
  layers: "Layers and sharing",
  bands: "Colour bands",
  isolines: "Isolines",
  buildings: "Buildings",
  solid: "Buildings in 3D",
  roads: "Roads",
  barriers: "Barriers",
  receivers: "Receivers",
  background: "Background (needs a network)",
  none: "None",
  gsi: "GSI map",
  photo: "GSI photo",
  osm: "OSM",
  gsiCredit: "GSI Tiles (Geospatial Information Authority of Japan)",
  wholeMap: "Whole map",
  copyLink: "Copy link",
  copied: "Copied a link to this view.",
  copyByHand: "The address bar holds a link to this view.",
  hint: "Point or tap to read a level",
  noLevel: "No level here",
  inBuilding: "Inside a building",
  shapesAreAfter: "Buildings, roads and barriers are those of the later case.",
  building: "Building",
  receiver: "Receiver",
  road: "Road",
  barrier: "Barrier",
  laeq: "LAeq",
  limit: "Limit",
  loudest: "At the loudest point of its facades.",
  rounded: "Judged in whole decibels.",
  dwellings: "Dwellings",
  dwellingsEstimated: "Dwellings (estimated)",
  vehicles: "Vehicles a day",
  structure: "Structure",
  at_grade: "At grade",
  embankment: "Embankment",
  cut: "Cut",
  viaduct: "Viaduct",
  tunnel: "Tunnel",
  zoomForBuildings: "Zoom in to see buildings.",
  keys: "Map. Arrow keys move it, + and − zoom, and Enter shows what is under the cross.",
  zoomIn: "Zoom in",
  zoomOut: "Zoom out",
  north: "Turn to north",
  close: "Close",
  needsNetwork: "This page needs a network to load MapLibre, because NoiseMap was built without npm.",
  needsServer:
    "This map is too large to open as a file. Run “noisemap view DIR”, where DIR is this page's folder, or put the folder on a web server.",
  noTiles:
    "The map's tiles could not be read. Keep noise.pmtiles beside this page, on a server that answers range requests, such as “noisemap view DIR”.",
  noWebGl: "This browser cannot draw the map, which needs WebGL. Try another browser, or open map.png.",
  noBackground: "The background map could not be loaded.",
};

/** @type {typeof en} */
const ja = {
  show: "色分け",
  levels: "騒音レベル",
  verdicts: "評価結果",
  view: "表示",
  day: "昼間",
  night: "夜間",
  case: "ケース",
  before: "対策前",
  after: "対策後",
  difference: "増減",
  height: "高さ",
  aboveGround: "地上高さ",
  quieter: "低減",
  louder: "増加",
  verdict: "基準との比較",
  layers: "レイヤと共有",
  bands: "色分け図",
  isolines: "等値線",
  buildings: "建物",
  solid: "建物を立体表示",
  roads: "道路",
  barriers: "遮音壁",
  receivers: "予測地点",
  background: "背景地図（要ネットワーク）",
  none: "なし",
  gsi: "淡色地図",
  photo: "写真",
  osm: "OSM",
  gsiCredit: "地理院タイル（国土地理院）",
  wholeMap: "全体を表示",
  copyLink: "リンクをコピー",
  copied: "この表示へのリンクをコピーしました。",
  copyByHand: "アドレスバーの URL がこの表示へのリンクです。",
  hint: "地図を指すとレベルを表示します",
  noLevel: "予測値なし",
  inBuilding: "建物の内部",
  shapesAreAfter: "建物・道路・遮音壁の形状は対策後のものです。",
  building: "建物",
  receiver: "予測地点",
  road: "道路",
  barrier: "遮音壁",
  laeq: "LAeq",
  limit: "基準値",
  loudest: "壁面で最も騒音が大きい点の値です。",
  rounded: "整数に四捨五入して評価します。",
  dwellings: "戸数",
  dwellingsEstimated: "戸数（推計）",
  vehicles: "日交通量（台）",
  structure: "道路構造",
  at_grade: "平面",
  embankment: "盛土",
  cut: "切土",
  viaduct: "高架",
  tunnel: "トンネル",
  zoomForBuildings: "拡大すると建物を表示します。",
  keys: "地図。矢印キーで移動、+ と − で拡大・縮小、Enter で十字の位置の情報を表示します。",
  zoomIn: "拡大",
  zoomOut: "縮小",
  north: "北を上にする",
  close: "閉じる",
  needsNetwork: "NoiseMap が npm なしでビルドされたため、このページは MapLibre の読み込みにネットワークが必要です。",
  needsServer:
    "この地図は大きいため、ファイルのままでは開けません。「noisemap view DIR」（DIR はこのページのフォルダ）を実行するか、フォルダを Web サーバーに置いてください。",
  noTiles:
    "地図タイルを読み込めません。noise.pmtiles をこのページと同じ場所に置き、「noisemap view DIR」など Range リクエスト対応のサーバーで開いてください。",
  noWebGl: "このブラウザでは地図を描画できません（WebGL が必要です）。別のブラウザを使うか、map.png をご覧ください。",
  noBackground: "背景地図を読み込めません。",
};

export const words = config.language === "ja" ? ja : en;

/**
 * The word for a code, or else the code.
 * @param {string} code
 */
export const wordFor = (code) => new Map(Object.entries(words)).get(code) ?? code;

/** @param {unknown} value */
export const decibels = (value) => (typeof value === "number" ? value.toFixed(1) : "–");

/**
 * Whether a level is one that no town has, which is shown in words.
 * @param {unknown} level
 */
export const isTooQuiet = (level) => typeof level === "number" && level < config.tooQuiet.belowDb;

/** @param {number} changeDb */
export function signedDecibels(changeDb) {
  const size = Math.abs(changeDb).toFixed(1);
  return size === "0.0" ? size : `${changeDb < 0 ? "−" : "+"}${size}`;
}
