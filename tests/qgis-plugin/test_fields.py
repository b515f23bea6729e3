"""The plugin's fields are the tool's: docs/inputs.md's tables are generated from the tool's schema."""
import re
import unittest

from plugin_case import ROOT

# Columns of downloaded data, and 2018's finer vehicle classes, which a form for drawing does without.
NOT_OFFERED = {
    "roads": {"highway", "bridge", "tunnel", "embankment", "cutting", "layer", "junction", "yh:WIDTH", "census_area", "light_12h",
              "heavy_12h", "light_24h", "heavy_24h", "medium_day_vph", "medium_night_vph", "large_day_vph", "large_night_vph",
              "census_observed", "motorcar", "rdCtg", "state", "type", "ftCode", "rnkWidth", "lvOrder", "N13_002", "N13_003", "N13_004",
              "N13_006"},
    "barriers": {"wall"},
}
# PLATEAU's numbers for two use districts, and OpenStreetMap's word for a pavement of either kind.
CODES_NOT_OFFERED = {"8", "12", "asphalt"}
SHAPES = {"points": "Point", "lines": "LineString", "polygons": "Polygon"}


def described(takes: str) -> tuple[str, tuple[float, ...] | None, set[str]]:
    if number := re.match(r"a (whole )?number from (\S+) to (\S+)", takes):
        return "integer" if number[1] else "double", tuple(float(limit.replace(",", "")) for limit in number.groups()[1:]), set()
    return "string", None, set() if takes == "text" else set(takes.removeprefix("one of ").split(", ")) - CODES_NOT_OFFERED


class Fields(unittest.TestCase):
    maxDiff = None

    def test_layers_fields_limits_and_codes_are_the_tools(self) -> None:
        from noisemap.input_layers import ALL
        manual = (ROOT / "docs" / "inputs.md").read_text(encoding="utf-8")
        tables = {name: (shape, rows) for name, shape, rows in re.findall(r"### `--(\w+)` \((\w+)\)\n\n((?:\|.*\n)+)", manual)}
        for layer in ALL:
            with self.subTest(layer.name):
                shape, rows = tables[layer.name]
                documented = {name: described(takes) for name, takes in re.findall(r"^\| `(.+?)` \| .*? \| (.*?) \|", rows, re.MULTILINE)
                              if name not in NOT_OFFERED.get(layer.name, ())}
                self.assertEqual(SHAPES[shape], layer.shape)
                self.assertEqual(documented, {field.name: (field.storage, field.limits, set(field.codes or ())) for field in layer.fields})
