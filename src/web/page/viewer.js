import { config } from "#config";
import { readChoices, setChoices } from "#controls";
import { byId } from "#dom";
import { showLayers } from "#layers";
import { showCredits, showLegend } from "#legend";
import { readLink, writeLink } from "#link";
import { Picker } from "#picker";
import { Readout } from "#readout";
import { words } from "#words";

const FIT = { padding: 24, maxZoom: 18 };
const TILT_DEGREES = 55;

export function createMap() {
  const map = new maplibregl.Map({
    container: "map",
    style: config.style,
    bounds: config.bounds,
    fitBoundsOptions: FIT,
    minZoom: config.minZoom,
    maxZoom: 21,
    attributionControl: false,
    renderWorldCopies: false,
    canvasContextAttributes: { antialias: true },
    locale: {
      "Map.Title": words.keys,
      "NavigationControl.ZoomIn": words.zoomIn,
      "NavigationControl.ZoomOut": words.zoomOut,
      "NavigationControl.ResetBearing": words.north,
      "Popup.Close": words.close,
    },
  });
  map.addControl(new maplibregl.NavigationControl({ visualizePitch: true }));
  map.addControl(new maplibregl.ScaleControl({}), "bottom-left");
  map.on("error", (event) => {
    const isOfBackground = "sourceId" in event && event.sourceId !== "noise";
    byId("status").textContent = isOfBackground ? words.noBackground : words.noTiles;
    console.warn(event.error);
  });
  return map;
}

/**
 * Ties the panel, the pointer, the keyboard and the address to a map whose style has loaded.
 * @param {MapLibre} map
 * @param {import("#levels").Levels | null} levels
 */
export function connect(map, levels) {
  const canvas = map.getCanvas();
  const readout = new Readout(map, levels);
  const picker = new Picker(map, () => writeLink(map, picker.place));

  function show() {
    const choices = readChoices();
    byId("status").textContent = "";
    byId("map").ariaBusy = "true";
    showLayers(map, choices);
    showLegend(choices);
    showCredits(choices);
    readout.show(choices);
    map.triggerRepaint();
  }

  function followLink() {
    const { choices, camera, picked } = readLink();
    picker.close();
    setChoices(choices);
    show();
    if (camera) map.jumpTo(camera);
    else map.fitBounds(config.bounds, { ...FIT, animate: false, pitch: choices.solid === "on" ? TILT_DEGREES : 0 });
    if (picked) map.once("idle", () => picker.pick(picked));
  }

  byId("panel").addEventListener("change", ({ target }) => {
    show();
    if (target instanceof HTMLInputElement && target.name === "solid") map.easeTo({ pitch: target.checked ? TILT_DEGREES : 0 });
    writeLink(map, picker.place);
  });
  byId("whole").addEventListener("click", () => map.fitBounds(config.bounds, FIT));
  byId("copy").addEventListener("click", copyLink);
  addEventListener("hashchange", followLink);

  map.on("mousemove", ({ lngLat }) => {
    if (map.isMoving()) return;
    readout.show(readChoices(), lngLat);
    canvas.style.cursor = picker.featureAt(lngLat) ? "pointer" : "";
  });
  map.on("click", ({ lngLat }) => {
    readout.show(readChoices(), lngLat);
    picker.pick(lngLat);
  });

  const readCross = () => canvas.matches(":focus-visible") && readout.show(readChoices(), map.getCenter());
  canvas.addEventListener("focus", readCross);
  canvas.addEventListener("keydown", ({ key }) => key === "Enter" && picker.pick(map.getCenter()));
  // MapLibre's steps of 100 pixels would jump over a house.
  byId("map").addEventListener("keydown", (event) => nudge(map, event), { capture: true });
  addEventListener("keydown", ({ key }) => key === "Escape" && picker.close());

  map.on("movestart", () => byId("map").setAttribute("aria-busy", "true"));
  map.on("idle", () => byId("map").setAttribute("aria-busy", "false"));
  map.on("moveend", () => {
    const buildings = config.shapes.find(({ layer }) => layer === "buildings");
    byId("zoom-hint").hidden = !buildings || map.getZoom() >= buildings.minZoom;
    readCross();
    writeLink(map, picker.place);
  });
  followLink();
}

/**
 * A tap on an arrow key moves the map a little, and holding it moves it fast.
 * @param {MapLibre} map
 * @param {KeyboardEvent} event
 */
function nudge(map, event) {
  const direction = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key];
  if (!direction || event.repeat || event.shiftKey || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  event.stopPropagation();
  map.panBy([12 * direction[0], 12 * direction[1]], { animate: false });
}

async function copyLink() {
  try {
    await navigator.clipboard.writeText(location.href);
    byId("copied").textContent = words.copied;
  } catch {
    byId("copied").textContent = words.copyByHand;
  }
  setTimeout(() => byId("copied").replaceChildren(), 5000);
}
