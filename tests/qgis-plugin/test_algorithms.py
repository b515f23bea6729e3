"""Each algorithm gives the tool's own results, and puts them on the map."""
import json
from pathlib import Path

from plugin_case import AREA, ROADSIDE, ROOT, PluginCase, day_levels, drawn, record, scratch_copy, town
from qgis.core import QgsFeature, QgsGeometry, QgsMapRendererSequentialJob, QgsMapSettings, QgsPointXY, QgsRectangle, QgsVectorLayerUtils
from qgis.PyQt.QtCore import QSize

PALETTE = json.loads((ROOT / "styles" / "palette.json").read_text(encoding="utf-8"))


class Algorithms(PluginCase):
    def colour_at(self, x: float, y: float) -> str:
        settings = QgsMapSettings()
        settings.setLayers(self.project.layerTreeRoot().checkedLayers())
        settings.setDestinationCrs(town("roads").crs())
        settings.setExtent(QgsRectangle(x - 1, y - 1, x + 1, y + 1))
        settings.setOutputSize(QSize(101, 101))
        for layer in settings.layers():
            layer.setOpacity(1)
        job = QgsMapRendererSequentialJob(settings)
        job.start()
        job.waitForFinished()
        return str(job.renderedImage().pixelColor(50, 50).name())

    def test_map_equals_the_tools_and_is_loaded_styled_in_a_group(self) -> None:
        names = ["roads", "buildings", "ground", "barriers"]
        results = self.run_algorithm("map", AREA=AREA, GRID=4, RECEIVERS=town("receivers"), **{name.upper(): town(name) for name in names})
        own = self.run_tool("run", "--grid=4", "--area=-19960,-9900,-19880,-9820", "--receivers=receivers.csv",
                            *(f"--{name}={name}.geojson" for name in names))

        self.assertEqual(day_levels(own), day_levels(self.out))
        self.assertEqual((own / "laeq_night.tif").read_bytes(), Path(results["NIGHT"]).read_bytes())
        self.assertEqual("map.html" in record(self.out)["files"], "WEB_MAP" in results)
        self.assertLessEqual({"Reading", "Computing", "Writing"}, set(self.log.stages))
        group, = self.project.layerTreeRoot().children()
        self.assertEqual("Noise map: out", group.name())
        self.assertEqual(["Receivers", "Barriers", "Roads", "Buildings", "Noise bands, day"],
                         [node.name() for node in group.children() if node.isVisible()])
        self.assertIn("results.gpkg", self.layer("Noise bands, night").source())
        self.assertEqual("singlebandpseudocolor", self.layer("LAeq grid, day").renderer().type())
        level, _ = self.layer("LAeq grid, day").dataProvider().sample(QgsPointXY(-19942, -9866), 1)
        self.assertEqual(PALETTE["levels"][sum(level >= low for low in PALETTE["breaks_db"])], self.colour_at(-19942, -9866))

    def test_screening_and_comparing_show_what_a_wall_does(self) -> None:
        site = {"ROADS": town("roads"), "BUILDINGS": town("buildings"), "ZONES": town("zones"), "AREA": AREA, "GRID": 10}
        before = self.run_algorithm("screen", **site)
        own = self.run_tool("run", "--roads=roads.geojson", "--buildings=buildings.geojson", "--zones=zones.geojson", "--facades",
                            "--grid=0", "--area=-19960,-9900,-19880,-9820")
        self.assertEqual(record(own)["counts"]["dwellings_meets_both"], before["DWELLINGS_MEETS_BOTH"])
        self.assertEqual(self.out / "report.html", Path(before["REPORT"]))
        self.assertIn("exceeds_both", self.layer("Buildings").renderer().dump())

        after = self.run_algorithm("screen", **site, EXTRA="--default roads.barrier_m=3", LOAD=False, OUTPUT=str(self.folder / "wall"))
        change = self.run_algorithm("compare", BEFORE=before["OUTPUT"], AFTER=after["OUTPUT"], OUTPUT=str(self.folder / "change"))

        self.assertGreater(change["DWELLINGS_BROUGHT_WITHIN"], 0)
        self.assertEqual(after["DWELLINGS_MEETS_BOTH"] - before["DWELLINGS_MEETS_BOTH"], change["DWELLINGS_BROUGHT_WITHIN"])
        self.assertEqual(["Compare two runs: change", "Screen buildings: out"],
                         [group.name() for group in self.project.layerTreeRoot().children()])
        self.assertLess(max(feature["difference_day"] for feature in self.layer("Change at buildings, day").getFeatures()), 0)
        self.assertIn(self.colour_at(-19945, -9845), PALETTE["differences"][:4])

    def test_explaining_a_point_gives_the_tools_level_a_sheet_and_rays(self) -> None:
        roads = scratch_copy("roads")
        roads.dataProvider().changeAttributeValues({1: {roads.fields().indexOf("name"): "<script>"}})
        results = self.run_algorithm("explain", AT=ROADSIDE, HEIGHT=4, ROADS=roads, BUILDINGS=town("buildings"))
        own = self.run_tool("explain", "--at=-19940,-9859.5,4", "--roads=roads.geojson", "--buildings=buildings.geojson")

        self.assertEqual(record(own, "explain.json")["laeq_day"], results["LAEQ_DAY"])
        sheet = Path(results["SHEET"]).read_text(encoding="utf-8")
        self.assertIn("&lt;script&gt;", sheet)
        self.assertNotIn("<script>", sheet)
        self.assertGreater(self.layer("Sound paths").featureCount(), 10)

    def test_checking_puts_doubtful_features_on_the_map(self) -> None:
        houses = drawn("Polygon?crs=EPSG:6677&field=height_m:double", "houses #1/new",
                       ("POLYGON((-19900 -9800,-19890 -9790,-19890 -9800,-19900 -9790,-19900 -9800))", 6.0),
                       ("POLYGON((-19870 -9800,-19860 -9800,-19860 -9790,-19870 -9790,-19870 -9800))", 6.0))
        results = self.run_algorithm("check", ROADS=town("roads"), BUILDINGS=houses)

        self.assertEqual(1, results["WARNINGS"])
        self.assertIn("“houses #1/new”, feature 1", self.log.warnings[0])
        self.assertEqual(1, len(list(self.layer("Doubtful features").getFeatures())))

    def test_created_layers_have_forms_and_can_be_drawn_in_and_computed(self) -> None:
        path = self.folder / "inputs.gpkg"
        self.run_algorithm("createlayers", CRS="EPSG:6677", OUTPUT=str(path))
        self.assertEqual(7, len(self.project.layerTreeRoot().findGroup("NoiseMap inputs").children()))
        roads = self.layer("Roads")
        self.assertEqual("Speed (km/h)", roads.fields().field("speed_kmh").alias())
        self.assertIn({"Porous asphalt": "porous"}, roads.fields().field("surface").editorWidgetSetup().config()["map"])

        road = QgsFeature(roads.fields())
        road.setGeometry(QgsGeometry.fromWkt("MULTILINESTRING((-20200 -9870,-19700 -9870))"))
        road["aadt"], road["speed_kmh"] = 20000, 300
        self.assertFalse(QgsVectorLayerUtils.validateAttribute(roads, road, roads.fields().indexOf("speed_kmh"))[0])
        road["speed_kmh"] = 50
        self.assertTrue(QgsVectorLayerUtils.validateAttribute(roads, road, roads.fields().indexOf("speed_kmh"))[0])
        roads.startEditing()
        self.addCleanup(roads.rollBack)
        roads.addFeature(road)
        self.assertGreater(self.level_at(ROADS=roads, BARRIERS=self.layer("Barriers")), 60)
        self.assertIn("“Barriers” has no features", self.log.warnings[0])
        self.assertIn("Choose a new name", self.refusal("createlayers", CRS="EPSG:6677", OUTPUT=str(path)))
