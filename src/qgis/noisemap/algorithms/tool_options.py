"""Controls for the tool's options. The tests of the tool write options.json from the rows that declare them."""
from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from qgis.core import (QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingParameterBoolean, QgsProcessingParameterDefinition,
                       QgsProcessingParameterEnum, QgsProcessingParameterNumber)

from ..language import say
from .base import Values

_OPTIONS: dict[str, dict[str, Any]] = json.loads((Path(__file__).parents[1] / "options.json").read_text(encoding="utf-8"))


def controls(command: str) -> list[QgsProcessingParameterDefinition]:
    return [_control(name, row) for name, row in _OPTIONS.items() if command not in row["idle_in"]]


def arguments(algorithm: QgsProcessingAlgorithm, parameters: Values, context: QgsProcessingContext) -> list[str]:
    """For the controls that the algorithm has kept."""
    kept = {name: row for name, row in _OPTIONS.items() if algorithm.parameterDefinition(_key(name)) is not None}
    return [f"--{name}={_value(algorithm, _key(name), row, parameters, context)}" for name, row in kept.items()]


def _key(name: str) -> str:
    return name.upper().replace("-", "_")


def _control(name: str, row: dict[str, Any]) -> QgsProcessingParameterDefinition:
    label = say(*row["label"])
    default = row["default"]
    if row["choices"]:
        return QgsProcessingParameterEnum(_key(name), label, row["choices"], defaultValue=row["choices"].index(default))
    if isinstance(default, bool):
        return QgsProcessingParameterBoolean(_key(name), label, default)
    least, most = row["range"]
    number = QgsProcessingParameterNumber(_key(name), label, QgsProcessingParameterNumber.Type.Double, default,
                                          minValue=least, maxValue=most)
    number.setMetadata({"widget_wrapper": {"decimals": 2}})
    return number


def _value(algorithm: QgsProcessingAlgorithm, key: str, row: dict[str, Any], parameters: Values, context: QgsProcessingContext) -> str:
    if row["choices"]:
        return str(row["choices"][algorithm.parameterAsEnum(parameters, key, context)])
    if isinstance(row["default"], bool):
        return "true" if algorithm.parameterAsBoolean(parameters, key, context) else "false"
    return str(algorithm.parameterAsDouble(parameters, key, context))
