"""What the tests share: the sample town as layers, a log, and ways to run an algorithm or the tool itself."""
import csv
import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any

import headless_qgis
import processing
from processing.gui.Postprocessing import handleAlgorithmResults
from qgis.core import (QgsApplication, QgsFeature, QgsFeatureRequest, QgsGeometry, QgsProcessingAlgRunnerTask, QgsProcessingContext,
                       QgsProcessingException, QgsProcessingFeedback, QgsProject, QgsVectorLayer)
from qgis.PyQt.QtCore import QEventLoop

ROOT = Path(__file__).resolve().parents[2]
TOWN = ROOT / "data" / "sample-town"
TOOL = os.environ["NOISEMAP"]
AREA = "-19960,-19880,-9900,-9820 [EPSG:6677]"
ROADSIDE = "-19940,-9859.5 [EPSG:6677]"


class Log(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.lines: list[str] = []
        self.warnings: list[str] = []
        self.stages: list[str] = []

    def pushInfo(self, line: str) -> None:
        self.lines.append(line)

    pushConsoleInfo = pushInfo

    def reportError(self, line: str, fatal: bool = False) -> None:
        self.lines.append(line)

    def pushWarning(self, line: str) -> None:
        self.warnings.append(line)

    def setProgressText(self, line: str) -> None:
        self.stages.append(line)


def town(name: str) -> QgsVectorLayer:
    if name == "receivers":
        return QgsVectorLayer(f"{(TOWN / 'receivers.csv').as_uri()}?xField=x&yField=y&crs=EPSG:6677", name, "delimitedtext")
    return QgsVectorLayer(str(TOWN / f"{name}.geojson"), name, "ogr")


def scratch_copy(name: str, request: QgsFeatureRequest | None = None) -> QgsVectorLayer:
    return town(name).materialize(request or QgsFeatureRequest())


def drawn(uri: str, name: str, *rows: tuple[Any, ...]) -> QgsVectorLayer:
    """A memory layer. Each row is WKT, then attributes."""
    layer = QgsVectorLayer(uri, name, "memory")
    for wkt, *attributes in rows:
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(wkt))
        feature.setAttributes(attributes)
        layer.dataProvider().addFeature(feature)
    layer.updateExtents()
    return layer


def day_levels(folder: Path | str) -> dict[str, float]:
    with open(Path(folder, "receivers.csv"), encoding="utf-8-sig") as file:
        return {row["id"]: float(row["laeq_day"]) for row in csv.DictReader(file)}


def record(folder: Path | str, name: str = "run.json") -> Any:
    return json.loads(Path(folder, name).read_text(encoding="utf-8"))


class PluginCase(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(tempfile.mkdtemp(prefix="騒音 予測 "))
        self.out = self.folder / "out"
        self.project = QgsProject.instance()
        self.log = Log()
        self.addCleanup(self.project.clear)
        self.addCleanup(headless_qgis.set_locale, "en_US")

    def run_algorithm(self, name: str, **parameters: Any) -> Any:
        """As the dialog does: in the background, then loading the results. Raises what the algorithm reported."""
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"noisemap:{name}")
        context = QgsProcessingContext()
        context.setProject(self.project)
        context.setInvalidGeometryCheck(QgsFeatureRequest.GeometryAbortOnInvalid)
        parameters = {"OUTPUT": str(self.out), **parameters}
        task, loop, outcome = QgsProcessingAlgRunnerTask(algorithm, parameters, context, self.log), QEventLoop(), []
        task.executed.connect(lambda *finished: (outcome.extend(finished), loop.quit()))
        QgsApplication.taskManager().addTask(task)
        loop.exec()
        succeeded, results = outcome
        if not succeeded:
            raise QgsProcessingException("\n".join(self.log.lines))
        self.assertTrue(handleAlgorithmResults(algorithm, context, QgsProcessingFeedback()))
        return results

    def refusal(self, name: str, **parameters: Any) -> str:
        with self.assertRaises(QgsProcessingException) as raised:
            self.run_algorithm(name, **parameters)
        self.assertNotIn("Traceback", str(raised.exception))
        return str(raised.exception)

    def level_at(self, point: str = ROADSIDE, **parameters: Any) -> float:
        """As a script does: on the main thread, loading nothing."""
        results = processing.run("noisemap:explain", {"AT": point, "OUTPUT": "TEMPORARY_OUTPUT", **parameters}, feedback=self.log)
        return float(results["LAEQ_DAY"])

    def run_tool(self, *arguments: str) -> Path:
        folder = self.folder / "by the tool"
        subprocess.run([TOOL, *arguments, "--crs=EPSG:6677", f"--out={folder}"], cwd=TOWN, check=True, capture_output=True)
        return folder

    def layer(self, name: str) -> Any:
        layer, = self.project.mapLayersByName(name)
        return layer
