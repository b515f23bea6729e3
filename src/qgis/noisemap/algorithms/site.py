"""The layers, field pickers and method options of the algorithms that read a site."""
from __future__ import annotations

import shlex
from pathlib import Path

from qgis.core import (QgsProcessing, QgsProcessingContext, QgsProcessingException, QgsProcessingFeatureSourceDefinition,
                       QgsProcessingFeedback, QgsProcessingParameterBoolean, QgsProcessingParameterEnum,
                       QgsProcessingParameterFeatureSource, QgsProcessingParameterField, QgsProcessingParameterFile,
                       QgsProcessingParameterNumber, QgsProcessingParameterRasterLayer, QgsProcessingParameterString)

from .. import input_layers
from ..input_layers import ROADS, InputLayer
from ..language import Phrase, say
from ..staging import Staging, credits_of
from . import tool_options
from .base import ToolAlgorithm, Values

COLUMNS_HELP = Phrase(
    "Columns with NoiseMap's names, or those of OpenStreetMap, PLATEAU and the road census, are found by themselves. "
    "Pick any others under Advanced Parameters. Selections and unsaved edits count.",
    "NoiseMap の項目名や、OpenStreetMap・PLATEAU・道路交通センサスの列名は自動で認識します。"
    "それ以外の列は「詳細パラメータ」で指定してください。選択した地物や未保存の編集も使えます。")

_SOURCE_TYPES = {
    "Point": QgsProcessing.SourceType.TypeVectorPoint,
    "LineString": QgsProcessing.SourceType.TypeVectorLine,
    "Polygon": QgsProcessing.SourceType.TypeVectorPolygon,
}
_BUILDING_MODELS = [
    (Phrase("Rows: averages along the road", "建物群: 道路に沿った区間平均"), ["--building-model=rows"]),
    (Phrase("Paths: each building's own shadow", "個別経路: 建物ごとの遮蔽"), ["--building-model=paths"]),
    (Phrase("Paths, with reflections", "個別経路（反射あり）"), ["--building-model=paths", "--reflections=1"]),
    (Phrase("Buildings do not screen", "建物の遮蔽なし"), ["--building-model=none"]),
    (Phrase("Mixed: rows, shadows and open streets", "併用: 建物群、大きな建物の影、見通せる街路"), ["--building-model=mixed"]),
]
# Models and histories store a choice by its place in the list, so a new one goes last.
_USUAL_BUILDING_MODEL = 4


def metres(key: str, label: str, default: float, least: float) -> QgsProcessingParameterNumber:
    parameter = QgsProcessingParameterNumber(key, label, QgsProcessingParameterNumber.Type.Double, default, minValue=least)
    parameter.setMetadata({"widget_wrapper": {"decimals": 2}})
    return parameter


class SiteAlgorithm(ToolAlgorithm):
    layers = input_layers.ALL
    required = [ROADS]
    passes_credits = False

    def add_job_inputs(self) -> None:
        """The parameters of this algorithm alone."""

    def job_arguments(self, parameters: Values, context: QgsProcessingContext, staging: Staging) -> list[str]:
        return []

    def number_options(self, parameters: Values, context: QgsProcessingContext, *keys: str) -> list[str]:
        """The options named as these parameters are, for those that this algorithm has."""
        return [f"--{key.lower().replace('_', '-')}={self.parameterAsDouble(parameters, key, context)}"
                for key in keys if self.parameterDefinition(key) is not None]

    def add_inputs(self) -> None:
        for layer in self.layers:
            self.addParameter(QgsProcessingParameterFeatureSource(
                layer.name.upper(), str(layer.label), [_SOURCE_TYPES[layer.shape]], optional=layer not in self.required))
        self.addParameter(QgsProcessingParameterRasterLayer("TERRAIN", say("Terrain (elevations in m)", "地形（標高、m）"), optional=True))
        self.addParameter(QgsProcessingParameterBoolean("ASSUME_TRAFFIC", say(
            "Assume typical traffic where a road has none (an estimate)", "交通量のない道路に標準的な値を仮定する（概算）"), False))
        self.add_job_inputs()
        self._add_method_inputs()
        for layer in self.layers:
            for field in (field for field in layer.fields if field.has_picker):
                self.add_advanced(QgsProcessingParameterField(f"{layer.name}_{field.name}".upper(), f"{layer.label}: {field.label}",
                                                              parentLayerParameterName=layer.name.upper(), optional=True))
        self.add_advanced(QgsProcessingParameterString("EXTRA", say(
            "Further options, such as --default roads.lanes=4", "その他のオプション（例: --default roads.lanes=4）"), optional=True))

    def _add_method_inputs(self) -> None:
        self.add_advanced(QgsProcessingParameterFile(
            "TRAFFIC", say("Traffic counts or road census (table or layer)", "交通量・道路交通センサス（表またはレイヤ）"), optional=True))
        self.add_advanced(QgsProcessingParameterEnum("BUILDING_MODEL", say("How buildings screen", "建物の遮蔽の計算方法"),
                                                     [str(label) for label, _ in _BUILDING_MODELS],
                                                     defaultValue=_USUAL_BUILDING_MODEL))
        for control in tool_options.controls(self.command):
            self.add_advanced(control)

    def arguments(self, parameters: Values, context: QgsProcessingContext, staging: Staging, feedback: QgsProcessingFeedback) -> list[str]:
        feedback.setProgressText(say("Copying the layers", "レイヤを準備中"))
        arguments = [argument for layer in self.layers for argument in self._layer_arguments(layer, parameters, context, staging, feedback)]
        reach_m = self.parameterAsDouble(parameters, "MAX_DISTANCE", context)
        terrain = self.parameterAsRasterLayer(parameters, "TERRAIN", context)
        if terrain is not None:
            arguments.append(f"--terrain={staging.add_terrain(terrain, reach_m)}")
        elif parameters.get("TERRAIN"):
            raise QgsProcessingException(self.invalidRasterError(parameters, "TERRAIN"))
        traffic = self.parameterAsFile(parameters, "TRAFFIC", context)
        if traffic:
            arguments.append(f"--traffic={Path(traffic).absolute()}")
        if self.parameterAsBoolean(parameters, "ASSUME_TRAFFIC", context):
            arguments.append("--assume-traffic")
        if self.passes_credits:
            arguments += [f"--credit={text}" for text in self._credits(parameters, context)]
        return [
            *arguments,
            f"--crs={staging.crs.authid()}",
            *tool_options.arguments(self, parameters, context),
            *_BUILDING_MODELS[self.parameterAsEnum(parameters, "BUILDING_MODEL", context)][1],
            *self.job_arguments(parameters, context, staging),
            *_split(self.parameterAsString(parameters, "EXTRA", context)),
        ]

    def _layer_arguments(self, layer: InputLayer, parameters: Values, context: QgsProcessingContext, staging: Staging,
                         feedback: QgsProcessingFeedback) -> list[str]:
        key = layer.name.upper()
        source = self.parameterAsSource(parameters, key, context)
        if source is None:
            if layer in self.required or parameters.get(key):
                raise QgsProcessingException(self.invalidSourceError(parameters, key))
            return []
        if layer is ROADS:
            staging.anchor_on(source)
        file_name = staging.add_features(source)
        if file_name is None:
            name = source.sourceName()
            empty = say(f"“{name}” has no features, or none is selected.", f"「{name}」に地物がないか、選択されていません。")
            if layer in self.required:
                raise QgsProcessingException(empty)
            feedback.pushWarning(empty + say(" It is left out.", "このレイヤは使いません。"))
            return []
        columns = {field.name: self.parameterAsString(parameters, f"{key}_{field.name.upper()}", context)
                   for field in layer.fields if field.has_picker}
        return [f"--{layer.name.replace('_', '-')}={file_name}",
                *(f"--field={layer.name}.{field}={column}" for field, column in columns.items() if column)]

    def _credits(self, parameters: Values, context: QgsProcessingContext) -> list[str]:
        layers = [self.parameterAsRasterLayer(parameters, "TERRAIN", context)]
        for key in (layer.name.upper() for layer in self.layers):
            value = parameters.get(key)
            whole = value.source if isinstance(value, QgsProcessingFeatureSourceDefinition) else value
            layers.append(self.parameterAsVectorLayer({key: whole}, key, context))
        return list(dict.fromkeys(text for layer in layers if layer is not None for text in credits_of(layer)))


def _split(options: str) -> list[str]:
    words = shlex.shlex(options, posix=True)
    # Backslashes are Windows paths, and # names a layer in a file.
    words.whitespace_split, words.escape, words.commenters = True, "", ""
    try:
        return list(words)
    except ValueError as fault:
        raise QgsProcessingException(say("A quotation mark in the further options is not closed.",
                                         "その他のオプションの引用符が閉じていません。")) from fault
