"""`noisemap compare`."""
from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingContext, QgsProcessingFeedback, QgsProcessingOutputNumber, QgsProcessingParameterFile

from ..language import Phrase
from ..result_record import read_record
from ..staging import Staging
from .base import ToolAlgorithm, Values

_FOLDERS = {
    "BEFORE": Phrase("Output folder of the run before", "対策前の出力フォルダ"),
    "AFTER": Phrase("Output folder of the run after", "対策後の出力フォルダ"),
}
_COUNTS = {
    "dwellings_brought_within": Phrase("Dwellings brought within the standard", "基準値以下になった戸数"),
    "dwellings_newly_exceeding": Phrase("Dwellings newly above it", "新たに超過した戸数"),
}


class Compare(ToolAlgorithm):
    key = command = "compare"
    title = Phrase("Compare two runs", "計算結果の比較")
    paragraphs = [Phrase(
        "Shows what a measure or a new road changes, as after less before. First run Noise map or Screen buildings twice, "
        "with the same settings, into two folders.",
        "対策や道路の新設による変化（対策後－対策前）を示します。先に「騒音マップ」または「建物の面的評価」を、同じ設定で別々のフォルダに実行してください。")]
    documents = ("WEB_MAP", "COMPARISON_PROJECT")

    def add_inputs(self) -> None:
        for key, label in _FOLDERS.items():
            self.addParameter(QgsProcessingParameterFile(key, str(label), QgsProcessingParameterFile.Behavior.Folder))
        for name, label in _COUNTS.items():
            self.addOutput(QgsProcessingOutputNumber(name.upper(), str(label)))

    def arguments(self, parameters: Values, context: QgsProcessingContext, staging: Staging, feedback: QgsProcessingFeedback) -> list[str]:
        return [str(Path(self.parameterAsFile(parameters, key, context)).absolute()) for key in _FOLDERS]

    def figures(self, record: Path, text: str) -> Values:
        counts = read_record(record)
        return {name.upper(): counts.get(name) for name in _COUNTS}
