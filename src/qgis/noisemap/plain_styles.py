"""Styles, from the product's palette, for the layers that come without one."""
from __future__ import annotations

import json
from pathlib import Path

from qgis.core import (QgsGraduatedSymbolRenderer, QgsProperty, QgsRendererRange, QgsSingleSymbolRenderer, QgsSymbol, QgsSymbolLayer,
                       QgsVectorLayer)
from qgis.PyQt.QtGui import QColor

# The build puts styles/palette.json into the zip.
_PALETTE = json.loads(Path(__file__).with_name("palette.json").read_text(encoding="utf-8"))
_OPEN_END_DB = 999


def apply(layer: QgsVectorLayer, kind: str, colour: str) -> None:
    if kind.startswith("compare_"):
        layer.setRenderer(_by_difference(layer))
        return
    symbol = _symbol(layer, _PALETTE[colour])
    if kind == "explain_rays":
        width_mm = QgsProperty.fromExpression('min(2, 0.05 + 0.3 * sqrt("share_day_pct"))')
        symbol.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.PropertyStrokeWidth, width_mm)
        symbol.setOpacity(0.6)
    elif hasattr(symbol, "setWidth"):
        symbol.setWidth(0.8 if kind in ("doubtful", "barriers") else 0.3)
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def _by_difference(layer: QgsVectorLayer) -> QgsGraduatedSymbolRenderer:
    breaks = [-_OPEN_END_DB, *_PALETTE["difference_breaks_db"], _OPEN_END_DB]
    ranges = []
    for low, high, colour in zip(breaks, breaks[1:], _PALETTE["differences"]):
        label = f"< {high:+}" if low == -_OPEN_END_DB else f"> {low:+}" if high == _OPEN_END_DB else f"{low:+} … {high:+}"
        ranges.append(QgsRendererRange(low, high, _symbol(layer, colour), f"{label} dB"))
    return QgsGraduatedSymbolRenderer("difference_day", ranges)


def _symbol(layer: QgsVectorLayer, colour: str) -> QgsSymbol:
    symbol = QgsSymbol.defaultSymbol(layer.geometryType())
    symbol.setColor(QColor(colour))
    return symbol
