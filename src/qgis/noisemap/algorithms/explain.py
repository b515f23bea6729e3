"""`noisemap explain`."""
from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingContext, QgsProcessingOutputHtml, QgsProcessingOutputNumber, QgsProcessingParameterPoint

from ..input_layers import BARRIERS, BUILDINGS, GROUND, ROADS
from ..language import Phrase, say
from ..result_record import listed_files, read_record
from ..staging import Staging
from ..text_page import write_page
from .base import Values
from .site import COLUMNS_HELP, SiteAlgorithm, metres


class ExplainPoint(SiteAlgorithm):
    key = command = "explain"
    title = Phrase("Explain a point", "地点の計算内訳")
    paragraphs = [
        Phrase("Press … beside Point, then click the map. The calculation sheet gives each road's share and each correction, "
               "and the sound's paths are drawn on the map.",
               "「地点」の横の … を押して地図をクリックしてください。道路ごとの寄与と各補正量を計算書にまとめ、伝搬経路を地図に表示します。"),
        COLUMNS_HELP]
    layers = [ROADS, BUILDINGS, BARRIERS, GROUND]

    def add_inputs(self) -> None:
        self.addParameter(QgsProcessingParameterPoint("AT", say("Point", "地点")))
        self.addParameter(metres("HEIGHT", say("Height above the ground (m)", "地上高（m）"), 1.2, 0))
        super().add_inputs()
        self.addOutput(QgsProcessingOutputHtml("SHEET", say("Calculation sheet", "計算書")))
        self.addOutput(QgsProcessingOutputNumber("LAEQ_DAY", say("LAeq, day (dB)", "昼間の LAeq（dB）")))
        self.addOutput(QgsProcessingOutputNumber("LAEQ_NIGHT", say("LAeq, night (dB)", "夜間の LAeq（dB）")))

    def job_arguments(self, parameters: Values, context: QgsProcessingContext, staging: Staging) -> list[str]:
        point = self.parameterAsPoint(parameters, "AT", context, staging.crs)
        return [f"--at={point.x()},{point.y()},{self.parameterAsDouble(parameters, 'HEIGHT', context)}"]

    def figures(self, record: Path, text: str) -> Values:
        levels = read_record(record)
        sheet = write_page(self.displayName(), text, (path for path in listed_files(record) if path.suffix == ".png"))
        return {"SHEET": sheet, "LAEQ_DAY": levels.get("laeq_day"), "LAEQ_NIGHT": levels.get("laeq_night")}
