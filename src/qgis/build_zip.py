"""Builds the zip that QGIS's "Install from ZIP" takes: python3 src/qgis/build_zip.py [ZIP]"""
import sys
from pathlib import Path
from xml.etree import ElementTree
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

PACKAGE = Path(__file__).resolve().parent / "noisemap"
ROOT = PACKAGE.parents[2]


def build(target: Path) -> None:
    version = ElementTree.parse(ROOT / "Directory.Build.props").findtext(".//Version")
    sources = [*PACKAGE.rglob("*.py"), PACKAGE / "icon.svg", PACKAGE / "options.json"]
    files = {path.relative_to(PACKAGE).as_posix(): path.read_bytes() for path in sources}
    files["metadata.txt"] = (PACKAGE / "metadata.txt").read_bytes() + f"version={version}\n".encode()
    files["palette.json"] = (ROOT / "styles" / "palette.json").read_bytes()
    files["LICENSE"] = (ROOT / "LICENSE").read_bytes()
    target.parent.mkdir(parents=True, exist_ok=True)
    with ZipFile(target, "w") as archive:
        for name, content in sorted(files.items()):
            # A bare ZipInfo has a fixed date, so the same source gives the same zip.
            entry = ZipInfo(f"{PACKAGE.name}/{name}")
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, content, ZIP_DEFLATED)


if __name__ == "__main__":
    zip_path = Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "artifacts" / "noisemap-qgis.zip"
    build(zip_path)
    print(zip_path)
