"""Lets go of a folder's loaded results while the tool replaces them.

Windows cannot replace an open file, and elsewhere an open GeoPackage would go on showing the old one.
The layers stay in the project, so their styles, order and place in print layouts survive.
"""
from __future__ import annotations

from contextlib import contextmanager
from pathlib import Path
from typing import Iterator

from qgis.core import QgsDataProvider, QgsMapLayer, QgsProcessingException, QgsProject, QgsProviderRegistry

from .language import say
from .main_thread import on_main_thread
from .result_record import listed_files


@contextmanager
def released(project: QgsProject | None, record: Path) -> Iterator[None]:
    files = {path.resolve() for path in listed_files(record)}
    if project is None or not files:
        yield
        return
    opened: QgsProject = project
    sources: dict[str, str] = {}

    def release() -> None:
        layers = [layer for layer in opened.mapLayers().values() if _file_of(layer) in files]
        for layer in layers:
            if layer.isEditable():
                raise QgsProcessingException(say(
                    f"“{layer.name()}” is being edited, and this run would replace it. Stop editing, or choose another output folder.",
                    f"編集中の「{layer.name()}」が上書きされます。編集を終了するか、別の出力フォルダを指定してください。"))
        for layer in layers:
            sources[layer.id()] = layer.source()
            _point_at(layer, "")

    def reopen() -> None:
        for layer_id, layer in opened.mapLayers().items():
            if layer_id in sources:
                _point_at(layer, sources[layer_id])
                # The new run has no such result.
                if not layer.isValid():
                    opened.removeMapLayer(layer_id)

    on_main_thread(release)
    try:
        yield
    finally:
        on_main_thread(reopen)


def _file_of(layer: QgsMapLayer) -> Path | None:
    path = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path")
    return Path(path).resolve() if path else None


def _point_at(layer: QgsMapLayer, source: str) -> None:
    layer.setDataSource(source, layer.name(), layer.providerType(), QgsDataProvider.ProviderOptions())
    layer.triggerRepaint()
