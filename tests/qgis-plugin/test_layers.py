"""The tool gets the layers as the user sees them in QGIS."""
import json
import os
import sys
from unittest.mock import patch

from plugin_case import TOOL, PluginCase, drawn, scratch_copy, town
from osgeo import gdal
from qgis.core import (QgsCoordinateReferenceSystem, QgsFeatureRequest, QgsProcessingFeatureSourceDefinition, QgsRasterLayer,
                       QgsVectorLayer)

STRAIGHT = "LINESTRING(-20200 -9900,-19700 -9900)"


def road(wkt: str = STRAIGHT, column: str = "aadt", value: object = 20000, name: str = "bypass") -> QgsVectorLayer:
    return drawn(f"{wkt.split('(')[0]}?crs=EPSG:6677&field={column}:string", name, (wkt, str(value)))


class Layers(PluginCase):
    def test_a_selection_counts_alone(self) -> None:
        roads = self.project.addMapLayer(town("roads"))
        roads.selectByExpression("id <> 'R1'")
        selected = self.level_at(ROADS=QgsProcessingFeatureSourceDefinition(roads.id(), True))
        self.assertLess(selected, self.level_at(ROADS=roads) - 10)
        roads.removeSelection()
        self.assertIn("none is selected", self.refusal("map", ROADS=QgsProcessingFeatureSourceDefinition(roads.id(), True)))

    def test_picked_columns_unsaved_edits_and_curves_count(self) -> None:
        level = self.level_at(ROADS=road())
        edited = road("COMPOUNDCURVE(CIRCULARSTRING(-20200 -9900,-19950 -9900.001,-19700 -9900))", column="将来 V2030")
        edited.startEditing()
        edited.changeAttributeValue(1, 0, "40000")
        self.assertAlmostEqual(level + 3.01, self.level_at(ROADS=edited, ROADS_AADT="将来 V2030"), delta=0.05)

    def test_any_coordinate_system_gives_the_same_level(self) -> None:
        level = self.level_at(ROADS=town("roads"), BUILDINGS=town("buildings"))
        # Degrees, Web Mercator, a system that the tool does not know, and one without a code.
        for code in ("EPSG:4326", "EPSG:3857", "EPSG:3832", "PROJ:+proj=aeqd +lat_0=36 +lon_0=139 +datum=WGS84"):
            with self.subTest(code):
                request = QgsFeatureRequest().setDestinationCrs(QgsCoordinateReferenceSystem(code), self.project.transformContext())
                self.assertAlmostEqual(level, self.level_at(ROADS=scratch_copy("roads", request), BUILDINGS=town("buildings")), delta=0.05)

    def test_a_layer_without_a_system_is_refused_by_name(self) -> None:
        roads = road()
        roads.setCrs(QgsCoordinateReferenceSystem())
        self.assertIn("“bypass” has no coordinate system", self.refusal("map", ROADS=roads))

    def test_a_ridge_in_any_raster_screens(self) -> None:
        path = str(self.folder / "ridge.img")
        raster = gdal.GetDriverByName("HFA").Create(path, 300, 100, 1, gdal.GDT_Byte)
        raster.SetGeoTransform([-20250, 2, 0, -9780, 0, -2])
        raster.GetRasterBand(1).WriteRaster(0, 48, 300, 4, bytes([6]) * 1200)
        del raster
        ridge = QgsRasterLayer(path, "ridge")
        ridge.setCrs(QgsCoordinateReferenceSystem("EPSG:6677"))
        screened = self.level_at(ROADS=road(), TERRAIN=ridge)
        self.assertLess(screened, self.level_at(ROADS=road()) - 10)

        warped = str(self.folder / "warped.tif")
        gdal.Warp(warped, path, srcSRS="EPSG:6677", dstSRS="+proj=aeqd +lat_0=36 +lon_0=139.6 +datum=WGS84")
        self.assertAlmostEqual(screened, self.level_at(ROADS=road(), TERRAIN=QgsRasterLayer(warped, "warped")), delta=1.5)

    def test_a_bad_value_names_the_layer_and_the_picker(self) -> None:
        error = self.refusal("map", ROADS=road(value="many", name="--計画 <b>道路</b>; $HOME"))
        self.assertIn('“--計画 <b>道路</b>; $HOME”, feature 1 (1): aadt is "many"', error)
        self.assertIn("--field is “Roads: Vehicles per day", error)
        self.assertNotIn(".geojson", error)

    def test_credits_and_original_columns_are_passed_on(self) -> None:
        spy, seen = self.folder / "spy", self.folder / "credits.json"
        spy.write_text(f"#!{sys.executable}\nimport json, os, sys\n"
                       "credits = [word for word in sys.argv if word.startswith('--credit=')]\n"
                       f"json.dump(credits, open({str(seen)!r}, 'w'))\n"
                       f"os.execv({TOOL!r}, [word for word in sys.argv if word not in credits])\n", encoding="utf-8")
        spy.chmod(0o755)
        roads = self.project.addMapLayer(road(column="highway", value="primary"))
        roads.setAttribution("© 市役所")
        metadata = roads.metadata()
        metadata.setRights(["CC BY 4.0", "© 市役所"])
        roads.setMetadata(metadata)
        roads.selectAll()
        with patch.dict(os.environ, NOISEMAP=str(spy)):
            self.run_algorithm("map", ROADS=QgsProcessingFeatureSourceDefinition(roads.id(), True), ASSUME_TRAFFIC=True, GRID=50)
        self.assertEqual(["--credit=© 市役所", "--credit=CC BY 4.0"], json.loads(seen.read_text()))
        self.assertEqual("Noise map: out (estimate)", self.project.layerTreeRoot().children()[0].name())
