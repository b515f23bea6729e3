"""Cuts the terrain near the roads out of any raster that GDAL reads, as a plain GeoTIFF."""
from __future__ import annotations

import math
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsProcessingException, QgsProcessingFeedback, QgsRasterLayer, QgsRectangle

from .language import say
from .tool_process import cancelled


def write_terrain(layer: QgsRasterLayer, path: Path, near: QgsRectangle, warp_to: str | None, feedback: QgsProcessingFeedback) -> None:
    """`near` is in the layer's system. Cells are copied as they are, unless `warp_to` names another system."""
    name = layer.name()
    if layer.providerType() != "gdal" or layer.bandCount() > 2:
        raise QgsProcessingException(say(f"“{name}” is a picture or a web service. Terrain must be a raster file of elevations.",
                                         f"「{name}」は画像または Web サービスです。地形には標高のラスタファイルを指定してください。"))
    window = near.buffered(2 * max(layer.rasterUnitsPerPixelX(), layer.rasterUnitsPerPixelY())).intersect(layer.extent())
    if window.isEmpty():
        raise QgsProcessingException(say(f"The terrain “{name}” does not reach the roads.", f"地形「{name}」が道路の範囲と重なりません。"))

    def goes_on(*_: object) -> int:
        return int(not feedback.isCanceled())

    try:
        cut = gdal.Translate("", layer.source(), format="VRT", bandList=[1], unscale=True, outputType=gdal.GDT_Float32,
                             projWin=[window.xMinimum(), window.yMaximum(), window.xMaximum(), window.yMinimum()],
                             outputSRS=layer.crs().toWkt() if warp_to else layer.crs().authid())
        if cut is not None and warp_to:
            cut = gdal.Warp("", cut, format="VRT", dstSRS=warp_to, resampleAlg="bilinear", dstNodata=math.nan)
        written = cut is not None and gdal.Translate(str(path), cut, format="GTiff", callback=goes_on) is not None
    except RuntimeError:
        # GDAL raises or returns None, as the last plugin to set it chose.
        written = False
    if feedback.isCanceled():
        raise cancelled()
    if not written:
        reason = gdal.GetLastErrorMsg()
        raise QgsProcessingException(say(f"The terrain “{name}” cannot be read: {reason}", f"地形「{name}」を読み込めません: {reason}"))
