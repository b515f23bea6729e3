import { openArchive } from "#archives";
import { config } from "#config";
import { buildControls, readChoices } from "#controls";
import { byId } from "#dom";
import { showCredits, showLegend } from "#legend";
import { Levels } from "#levels";
import { connect, createMap } from "#viewer";
import { wordFor, words } from "#words";

function fillPanel() {
  for (const [name, colour] of Object.entries(config.colours)) document.documentElement.style.setProperty(`--${name}`, colour);
  for (const node of document.querySelectorAll("[data-word]")) node.textContent = wordFor(node.getAttribute("data-word") ?? "");
  byId("title").textContent = config.title;
  byId("subtitle").textContent = config.subtitle;
  byId("needs-network").hidden = !config.needsNetwork;
  byId("more").toggleAttribute("open", matchMedia("(min-width: 721px)").matches);
  buildControls();
  showLegend(readChoices());
  showCredits(readChoices());
}

/** @param {string} reason */
function giveUp(reason) {
  Object.assign(byId("failure"), { textContent: reason, hidden: false });
  byId("map").hidden = true;
}

function start() {
  if (typeof maplibregl === "undefined" || typeof pmtiles === "undefined") return giveUp(words.needsNetwork);
  const tiles = openArchive("noise.pmtiles");
  if (!tiles) return giveUp(words.needsServer);
  tiles.getHeader().catch(() => giveUp(words.noTiles));
  const protocol = new pmtiles.Protocol();
  protocol.add(tiles);
  maplibregl.addProtocol("pmtiles", protocol.tile);
  const levels = openArchive("levels.pmtiles");
  try {
    const map = createMap();
    map.once("style.load", () => connect(map, levels && new Levels(levels, config.maxZoom)));
  } catch (fault) {
    console.warn(fault);
    giveUp(words.noWebGl);
  }
}

fillPanel();
start();
