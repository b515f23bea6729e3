"""Hands QGIS's layers to the tool: copies in a scratch folder, all in one system that the tool knows."""
from __future__ import annotations

import json
import re
from pathlib import Path

from qgis.core import (QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsCsException, QgsFeatureRequest, QgsMapLayer,
                       QgsProcessingContext, QgsProcessingException, QgsProcessingFeatureSource, QgsProcessingFeedback, QgsRasterLayer,
                       QgsRectangle)

from .geojson_export import write_geojson
from .language import say
from .terrain_export import write_terrain
from .tool_process import Refused, run_tool

_DEGREES = "EPSG:4326"
_METRES_PER_DEGREE = 111_000


class Staging:
    """Each copy is named after its layer and given by a relative path, so reports show that name and no scratch path."""

    def __init__(self, tool: Path, folder: Path, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> None:
        self.tool, self.folder, self._context, self._feedback = tool, folder, context, feedback
        self._layer_names: dict[str, str] = {}
        self._roads_in_degrees = QgsRectangle()
        self.crs = QgsCoordinateReferenceSystem(_DEGREES)

    def anchor_on(self, roads: QgsProcessingFeatureSource) -> None:
        """Keeps the roads' system where the tool knows it, so that the grid lies as it would from the command line."""
        crs = _stated(roads.sourceCrs(), roads.sourceName())
        extent = _extent(roads)
        if extent is None:
            return
        try:
            self._roads_in_degrees = self._transform(crs, self.crs).transformBoundingBox(extent)
        except QgsCsException as fault:
            raise _misplaced(roads.sourceName()) from fault
        if not crs.isGeographic() and self._tool_knows(crs):
            self.crs = crs

    def add_features(self, source: QgsProcessingFeatureSource) -> str | None:
        """Returns the file's name, or None if there is no feature."""
        name = source.sourceName()
        file_name = self._file_name(name, ".geojson")
        transform = self._transform(_stated(source.sourceCrs(), name), self.crs)
        try:
            return file_name if write_geojson(source, self.folder / file_name, transform, self._feedback) else None
        except QgsCsException as fault:
            raise _misplaced(name) from fault

    def add_terrain(self, layer: QgsRasterLayer, reach_m: float) -> str:
        crs, file_name = _stated(layer.crs(), layer.name()), self._file_name(layer.name(), ".tif")
        # Doubled, since a degree of longitude is half as long at 60°.
        near = self._roads_in_degrees.buffered(2 * reach_m / _METRES_PER_DEGREE)
        try:
            near = self._transform(QgsCoordinateReferenceSystem(_DEGREES), crs).transformBoundingBox(near)
        except QgsCsException as fault:
            raise _misplaced(layer.name()) from fault
        warp_to = None if crs == self.crs or self._tool_knows(crs) else self.crs.authid()
        write_terrain(layer, self.folder / file_name, near, warp_to, self._feedback)
        return file_name

    def with_layer_names(self, text: str) -> str:
        if not self._layer_names:
            return text
        files = "|".join(map(re.escape, sorted(self._layer_names, key=len, reverse=True)))
        return re.sub(f"(?:{re.escape(str(self.folder))}.)?({files})", lambda found: self._layer_names[found[1]], text)

    def _file_name(self, layer_name: str, suffix: str) -> str:
        stem = re.sub(r"[^\w ()-]", "_", layer_name)[:50].strip(" -") or "layer"
        if re.fullmatch(r"con|prn|aux|nul|(com|lpt)\d", stem, re.IGNORECASE):
            stem += "_"
        while (stem + suffix).casefold() in map(str.casefold, self._layer_names):
            stem += "_"
        self._layer_names[stem + suffix] = say(f"“{layer_name}”", f"「{layer_name}」")
        return stem + suffix

    def _transform(self, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem) -> QgsCoordinateTransform:
        return QgsCoordinateTransform(source, target, self._context.transformContext())

    def _tool_knows(self, crs: QgsCoordinateReferenceSystem) -> bool:
        """Asks the tool, by checking one made-up road, so that no list of systems is kept twice."""
        if not crs.authid().startswith("EPSG:"):
            return False
        centre = self._roads_in_degrees.center()
        line = {"type": "LineString", "coordinates": [[centre.x(), centre.y()], [centre.x() + 0.001, centre.y()]]}
        road = {"type": "Feature", "geometry": line, "properties": {"aadt": 1000}}
        collection = {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": _DEGREES}}, "features": [road]}
        folder = self.folder / "probe"
        folder.mkdir(exist_ok=True)
        (folder / "road.geojson").write_text(json.dumps(collection), encoding="utf-8")
        try:
            run_tool(self.tool, ["check", "--roads=road.geojson", f"--crs={crs.authid()}"], folder, self._feedback, quiet=True)
        except Refused:
            return False
        return True


def credits_of(layer: QgsMapLayer) -> list[str]:
    # QGIS 3.38 moved the attribution to the server properties.
    holder = layer.serverProperties() if hasattr(layer, "serverProperties") else layer
    attribution = (holder if hasattr(holder, "attribution") else layer).attribution()
    return [" ".join(text.split()) for text in (attribution, *layer.metadata().rights()) if text.strip()]


def _extent(source: QgsProcessingFeatureSource) -> QgsRectangle | None:
    """A source's own extent may lag behind unsaved edits."""
    features = source.getFeatures(QgsFeatureRequest().setNoAttributes(), QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)
    boxes = [feature.geometry().boundingBox() for feature in features if not feature.geometry().isEmpty()]
    return QgsRectangle(min(box.xMinimum() for box in boxes), min(box.yMinimum() for box in boxes),
                        max(box.xMaximum() for box in boxes), max(box.yMaximum() for box in boxes)) if boxes else None


def _stated(crs: QgsCoordinateReferenceSystem, name: str) -> QgsCoordinateReferenceSystem:
    if not crs.isValid():
        raise QgsProcessingException(say(f"“{name}” has no coordinate system. Set one under Layer Properties > Source.",
                                         f"「{name}」に座標参照系がありません。レイヤプロパティ > ソース で設定してください。"))
    return crs


def _misplaced(name: str) -> QgsProcessingException:
    return QgsProcessingException(say(
        f"The coordinates of “{name}” do not fit its coordinate system. Correct it under Layer Properties > Source.",
        f"「{name}」の座標値が座標参照系と合いません。レイヤプロパティ > ソース で修正してください。"))
