"""Writes features as QGIS holds them now. GeoJSON keeps any column name, and any mix of geometries."""
from __future__ import annotations

import json
import math
from pathlib import Path

from qgis.core import (QgsCoordinateTransform, QgsFeatureRequest, QgsGeometry, QgsProcessingFeatureSource, QgsProcessingFeedback,
                       QgsWkbTypes)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from .tool_process import cancelled

# The tool takes this column as the id where there is no better one, so messages and results lead back to the layer's features.
_ID_COLUMN = "feature_id"


def write_geojson(source: QgsProcessingFeatureSource, path: Path, transform: QgsCoordinateTransform,
                  feedback: QgsProcessingFeedback) -> int:
    """Returns the number of features."""
    names = source.fields().names()
    needs_id = not {_ID_COLUMN, "fid", "objectid"} & {name.lower() for name in names}
    crs = {"type": "name", "properties": {"name": transform.destinationCrs().authid()}}
    count = 0
    with path.open("w", encoding="utf-8") as file:
        file.write(f'{{"type":"FeatureCollection","crs":{json.dumps(crs)},"features":[')
        # The tool repairs bad geometry and says so; Processing would stop at it.
        for feature in source.getFeatures(QgsFeatureRequest(), QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks):
            if feedback.isCanceled():
                raise cancelled()
            cells = dict(zip(names, map(_cell, feature.attributes())))
            if needs_id:
                cells[_ID_COLUMN] = feature.id()
            properties, geometry = json.dumps(cells, ensure_ascii=False), _geometry(feature.geometry(), transform)
            file.write(f'{"," if count else ""}\n{{"type":"Feature","properties":{properties},"geometry":{geometry}}}')
            count += 1
        file.write("\n]}\n")
    return count


def _geometry(geometry: QgsGeometry, transform: QgsCoordinateTransform) -> str:
    if geometry.isEmpty():
        return "null"
    if QgsWkbTypes.isCurvedType(geometry.wkbType()):
        geometry.convertToStraightSegment()
    geometry.transform(transform)
    return str(geometry.asJson(12))


def _cell(value: object) -> object:
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    if isinstance(value, (str, int)):
        return value
    if isinstance(value, (QDate, QDateTime, QTime)):
        return value.toString(Qt.DateFormat.ISODate)
    if isinstance(value, list):
        return ";".join(map(str, value))
    if isinstance(value, dict):
        # QGIS unpacks OpenStreetMap's other_tags; the tool reads them as GDAL packs them.
        return ",".join(f"{json.dumps(key, ensure_ascii=False)}=>{json.dumps(str(tag), ensure_ascii=False)}" for key, tag in value.items())
    return None
