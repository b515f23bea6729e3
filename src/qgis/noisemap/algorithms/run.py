"""`noisemap run`, as a map and as a screening of buildings."""
from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingContext, QgsProcessingOutputNumber, QgsProcessingParameterBoolean, QgsProcessingParameterExtent

from ..input_layers import BUILDINGS, ROADS
from ..language import Phrase, say
from ..result_record import read_record
from ..staging import Staging
from .base import Values
from .site import COLUMNS_HELP, SiteAlgorithm, metres

_FOLDER_HELP = Phrase(
    "Choose an output folder to keep the results or to compare them later. Running into it again updates the layers on the map.",
    "結果を残す場合や後で比較する場合は、出力フォルダを指定してください。同じフォルダで再計算すると地図上のレイヤが更新されます。")


class _Run(SiteAlgorithm):
    command = "run"
    documents = ("REPORT", "WEB_MAP", "PROJECT", "GEOPACKAGE", "WORKBOOK", "DAY", "NIGHT")
    passes_credits = True
    default_cell_m: float

    def add_job_inputs(self) -> None:
        self.addParameter(QgsProcessingParameterExtent(
            "AREA", say("Area (by default, that of the buildings)", "計算範囲（省略時は建物の範囲）"), optional=True))
        self.addParameter(metres("GRID", say("Cell size (m); 0 for no grid", "メッシュ間隔（m）。0 でメッシュなし"), self.default_cell_m, 0))
        self.addParameter(metres("HEIGHT", say("Grid height above the ground (m)", "メッシュの地上高（m）"), 1.2, 0))
        self.addParameter(QgsProcessingParameterBoolean("RESUME", say(
            "Resume: reuse what has not changed in the output folder", "再開: 出力フォルダの計算済み部分のうち変更のないものを再利用する"), False))

    def job_arguments(self, parameters: Values, context: QgsProcessingContext, staging: Staging) -> list[str]:
        arguments = [f"--{key.lower()}={self.parameterAsDouble(parameters, key, context)}" for key in ("GRID", "HEIGHT")]
        if parameters.get("AREA"):
            area = self.parameterAsExtent(parameters, "AREA", context, staging.crs)
            arguments.append(f"--area={area.xMinimum()},{area.yMinimum()},{area.xMaximum()},{area.yMaximum()}")
        if self.parameterAsBoolean(parameters, "RESUME", context):
            arguments.append("--resume")
        return arguments


class NoiseMap(_Run):
    key = "map"
    title = Phrase("Noise map", "騒音マップ")
    paragraphs = [
        Phrase("Maps road noise by day (06–22) and at night (22–06) by the ASJ RTN-Model. Only roads are needed.",
               "ASJ RTN-Model により、昼間（6～22 時）と夜間（22～6 時）の道路交通騒音を予測します。必須の入力は道路だけです。"),
        COLUMNS_HELP, _FOLDER_HELP]
    default_cell_m = 10


class ScreenBuildings(_Run):
    key = "screen"
    title = Phrase("Screen buildings", "建物の面的評価")
    paragraphs = [
        Phrase("Computes the levels on the facades, and judges roadside dwellings by the environmental standard. "
               "The report and the workbook count the dwellings that meet it.",
               "建物の壁面の騒音レベルを予測し、沿道の住居等を環境基準で評価します。達成戸数は報告書とブックにまとめます。"),
        COLUMNS_HELP, _FOLDER_HELP]
    required = [ROADS, BUILDINGS]
    default_cell_m = 0
    _COUNTS = {
        "dwellings_assessed": Phrase("Dwellings assessed", "評価戸数"),
        "dwellings_meets_both": Phrase("Dwellings within the standard by day and night", "昼夜とも基準値以下の戸数"),
    }

    def add_job_inputs(self) -> None:
        super().add_job_inputs()
        for name, label in self._COUNTS.items():
            self.addOutput(QgsProcessingOutputNumber(name.upper(), str(label)))

    def job_arguments(self, parameters: Values, context: QgsProcessingContext, staging: Staging) -> list[str]:
        return [*super().job_arguments(parameters, context, staging), "--facades"]

    def figures(self, record: Path, text: str) -> Values:
        counts = read_record(record)["counts"]
        return {name.upper(): counts.get(name) for name in self._COUNTS}
