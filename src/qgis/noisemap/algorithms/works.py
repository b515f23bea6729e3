"""What the algorithms about construction works share."""
from __future__ import annotations

from pathlib import Path

from qgis.core import (QgsProcessing, QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback, QgsProcessingOutputNumber,
                       QgsProcessingParameterExtent, QgsProcessingParameterFile)

from ..input_layers import BOUNDARY, BUILDINGS, MACHINES, RECEIVERS, ROADS, WORK_AREAS
from ..language import Phrase, say
from ..result_record import read_record
from ..staging import Staging
from .base import Values
from .site import SiteAlgorithm, metres


class WorksAlgorithm(SiteAlgorithm):
    """Takes machines, roads or both, and maps an area."""

    documents = ("REPORT", "WEB_MAP", "PROJECT", "GEOPACKAGE")
    passes_credits = True
    required = []
    cell_m = 10.0
    # Each output's label, and where the record has its value.
    numbers: dict[str, tuple[Phrase, tuple[str, str]]] = {}

    def add_job_inputs(self) -> None:
        self.parameterDefinition("BOUNDARY").setDataTypes(
            [QgsProcessing.SourceType.TypeVectorLine, QgsProcessing.SourceType.TypeVectorPolygon])
        self.addParameter(QgsProcessingParameterExtent(
            "AREA", say("Area (by default, 200 m round the sources)", "計算範囲（省略時は発生源の周囲 200 m）"), optional=True))
        self.addParameter(metres("GRID", say("Cell size (m); 0 for no grid", "メッシュ間隔（m）。0 でメッシュなし"), self.cell_m, 0))
        for name, (label, _) in self.numbers.items():
            self.addOutput(QgsProcessingOutputNumber(name, str(label)))

    def arguments(self, parameters: Values, context: QgsProcessingContext, staging: Staging, feedback: QgsProcessingFeedback) -> list[str]:
        sources = {key: self.parameterAsSource(parameters, key, context) for key in ("ROADS", "MACHINES", "WORK_AREAS")}
        first = next((key for key, source in sources.items() if source is not None and source.featureCount() != 0), None)
        if first is None:
            raise QgsProcessingException(say("Choose machines, work areas or roads.", "建設機械、作業範囲、または道路を指定してください。"))
        if first != "ROADS":
            staging.anchor_on(sources[first])
        areas = "--work-areas="
        return [f"--machines={argument[len(areas):]}" if argument.startswith(areas) else argument
                for argument in super().arguments(parameters, context, staging, feedback)]

    def job_arguments(self, parameters: Values, context: QgsProcessingContext, staging: Staging) -> list[str]:
        arguments = self.number_options(parameters, context, "GRID")
        if parameters.get("AREA"):
            area = self.parameterAsExtent(parameters, "AREA", context, staging.crs)
            arguments.append(f"--area={area.xMinimum()},{area.yMinimum()},{area.xMaximum()},{area.yMaximum()}")
        return arguments

    def figures(self, record: Path, text: str) -> Values:
        content = read_record(record)
        return {name: (content.get(part) or {}).get(key) for name, (_, (part, key)) in self.numbers.items()}


class WindAlgorithm(WorksAlgorithm):
    """Needs a wind, and nothing that screens."""

    # Roads come first, since they set the coordinate system where there are any.
    layers = [ROADS, MACHINES, WORK_AREAS, BOUNDARY, BUILDINGS, RECEIVERS]
    unused: tuple[str, ...] = ("TERRAIN", "BUILDING_MODEL")

    def add_inputs(self) -> None:
        super().add_inputs()
        for name in self.unused:
            self.removeParameter(name)

    def add_job_inputs(self) -> None:
        self.addParameter(QgsProcessingParameterFile("WIND", say("Wind (CSV, xlsx)", "風向・風速（CSV、xlsx）")))
        super().add_job_inputs()

    def job_arguments(self, parameters: Values, context: QgsProcessingContext, staging: Staging) -> list[str]:
        wind = Path(self.parameterAsFile(parameters, "WIND", context)).absolute()
        return [f"--wind={wind}", *super().job_arguments(parameters, context, staging)]
