"""`noisemap check`."""
from pathlib import Path

from qgis.core import QgsProcessingOutputHtml, QgsProcessingOutputNumber

from ..language import Phrase, say
from ..result_record import read_record
from ..text_page import write_page
from .base import Values
from .site import COLUMNS_HELP, SiteAlgorithm


class CheckInputs(SiteAlgorithm):
    key = command = "check"
    title = Phrase("Check inputs", "入力データの確認")
    paragraphs = [
        Phrase("Says how each layer and column is understood, and puts doubtful features on the map. It computes no levels.",
               "各レイヤと列がどう解釈されるかを示し、確認が必要な地物を地図に表示します。騒音の計算は行いません。"),
        COLUMNS_HELP]

    def add_job_inputs(self) -> None:
        self.addOutput(QgsProcessingOutputHtml("SHEET", say("How the inputs are understood", "入力データの解釈")))
        self.addOutput(QgsProcessingOutputNumber("WARNINGS", say("Warnings", "警告の数")))

    def figures(self, record: Path, text: str) -> Values:
        warnings = sum(notice["count"] for notice in read_record(record)["notices"] if notice["level"] == "warning")
        return {"SHEET": write_page(self.displayName(), text), "WARNINGS": warnings}
