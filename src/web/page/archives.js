/**
 * An archive that the page carries as Base64. Only the bytes asked for are decoded, so a large page opens at once.
 * @param {string} name
 * @param {string} base64
 * @returns {import("pmtiles").Source}
 */
const carried = (name, base64) => ({
  getKey: () => name,
  async getBytes(offset, length) {
    const text = atob(base64.slice(Math.floor(offset / 3) * 4, Math.ceil((offset + length) / 3) * 4));
    const wanted = text.slice(offset % 3, (offset % 3) + length);
    const bytes = new Uint8Array(wanted.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = wanted.charCodeAt(i);
    return { data: bytes.buffer };
  },
});

/**
 * Null where the page does not carry the archive and, opened as a file, may not read its neighbours.
 * @param {string} name
 */
export function openArchive(name) {
  const base64 = document.getElementById(name)?.textContent;
  if (base64) return new pmtiles.PMTiles(carried(name, base64));
  return location.protocol === "file:" ? null : new pmtiles.PMTiles(name);
}
