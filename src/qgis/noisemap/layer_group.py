"""Has Processing load layers when an algorithm ends, in order, in a group of their own."""
from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import NamedTuple

from qgis.core import (QgsLayerTreeGroup, QgsLayerTreeLayer, QgsMapLayer, QgsMapLayerStyle, QgsProcessingContext, QgsProcessingFeedback,
                       QgsProcessingLayerPostProcessorInterface, QgsProject)
from qgis.PyQt import sip

from .main_thread import on_main_thread

_ORIGIN, _RANK = "noisemap/origin", "noisemap/rank"


class Entry(NamedTuple):
    layer: QgsMapLayer
    shown: bool


class _Placer(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, project: QgsProject, title: str, origin: Path, rank: int, entry: Entry) -> None:
        super().__init__()
        self._project, self._title, self._origin, self._rank, self._shown = project, title, str(origin), rank, entry.shown
        self._style = QgsMapLayerStyle()
        self._style.readFromLayer(entry.layer)

    def postProcessLayer(self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> None:
        # Processing has just applied the user's general style for outputs, if there is one.
        self._style.writeToLayer(layer)
        loose = self._project.layerTreeRoot().findLayer(layer.id())
        node = QgsLayerTreeLayer(layer)
        node.setCustomProperty(_RANK, self._rank)
        node.setItemVisibilityChecked(self._shown)
        group = self._group()
        group.insertChildNode(sum(int(other.customProperty(_RANK, -1)) < self._rank for other in group.children()), node)
        node.setExpanded(self._shown)
        if loose is not None:
            loose.parent().removeChildNode(loose)

    def _group(self) -> QgsLayerTreeGroup:
        root = self._project.layerTreeRoot()
        for group in root.findGroups():
            if group.customProperty(_ORIGIN) == self._origin:
                return group
        group = root.insertGroup(0, self._title)
        group.setCustomProperty(_ORIGIN, self._origin)
        return group


# The context owns each placer's C++ half; without a reference here Python would collect the other.
_placers: list[_Placer] = []


def load_on_completion(entries: list[Entry], title: str, origin: Path, context: QgsProcessingContext) -> None:
    """Layers that the project already shows are left as the user has them."""
    project = context.project()
    if project is None:
        return
    _placers[:] = [placer for placer in _placers if not sip.isdeleted(placer)]
    loaded = {layer.source() for layer in project.mapLayers().values()}
    for group in project.layerTreeRoot().findGroups():
        # The title says whether the latest run is an estimate.
        if group.customProperty(_ORIGIN) == str(origin):
            on_main_thread(partial(group.setName, title))
    for rank, entry in enumerate(entries):
        if entry.layer.source() in loaded:
            continue
        details = QgsProcessingContext.LayerDetails(entry.layer.name(), project)
        details.forceName = True
        _placers.append(_Placer(project, title, origin, rank, entry))
        details.setPostProcessor(_placers[-1])
        context.temporaryLayerStore().addMapLayer(entry.layer)
        context.addLayerToLoadOnCompletion(entry.layer.id(), details)
