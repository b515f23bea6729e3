"""The tool's input layers and their fields. A test holds names, ranges and codes to the tables of docs/inputs.md."""
from __future__ import annotations

from typing import NamedTuple

from .language import Phrase


class Field(NamedTuple):
    name: str
    label: Phrase
    storage: str = "string"
    limits: tuple[float, float] | None = None
    codes: dict[str, Phrase] | None = None
    has_picker: bool = False


class InputLayer(NamedTuple):
    name: str
    label: Phrase
    shape: str
    colour: str
    fields: list[Field]


def _text(name: str, en: str, ja: str, picker: bool = False) -> Field:
    return Field(name, Phrase(en, ja), has_picker=picker)


def _number(name: str, en: str, ja: str, least: float, most: float, picker: bool = False) -> Field:
    return Field(name, Phrase(en, ja), "double", (least, most), has_picker=picker)


def _whole(name: str, en: str, ja: str, least: int, most: int, picker: bool = False) -> Field:
    return Field(name, Phrase(en, ja), "integer", (least, most), has_picker=picker)


def _code(name: str, en: str, ja: str, codes: list[tuple[str, str, str]], picker: bool = False) -> Field:
    return Field(name, Phrase(en, ja), codes={code: Phrase(*label) for code, *label in codes}, has_picker=picker)


_ID = _text("id", "ID", "ID")

ROADS = InputLayer("roads", Phrase("Roads", "道路"), "LineString", "road", [
    _ID,
    _text("name", "Name", "路線名"),
    _text("ref", "Route number", "路線番号"),
    _text("group", "Group, such as planned", "グループ（計画・現況など）", picker=True),
    _code("road_class", "Class", "道路種別", [
        ("expressway", "Expressway", "高速道路"), ("national", "National road", "国道"), ("prefectural", "Prefectural road", "都道府県道"),
        ("municipal", "Municipal road", "市町村道"), ("local", "Local street", "生活道路")], picker=True),
    _number("light_day_vph", "Light vehicles, day (per hour)", "昼間の小型車（台/時）", 0, 50_000, picker=True),
    _number("heavy_day_vph", "Heavy vehicles, day (per hour)", "昼間の大型車（台/時）", 0, 50_000, picker=True),
    _number("light_night_vph", "Light vehicles, night (per hour)", "夜間の小型車（台/時）", 0, 50_000, picker=True),
    _number("heavy_night_vph", "Heavy vehicles, night (per hour)", "夜間の大型車（台/時）", 0, 50_000, picker=True),
    _number("moto_day_vph", "Motorcycles, day (per hour)", "昼間の二輪車（台/時）", 0, 50_000),
    _number("moto_night_vph", "Motorcycles, night (per hour)", "夜間の二輪車（台/時）", 0, 50_000),
    _number("aadt", "Vehicles per day, in place of hourly", "日交通量（時間交通量の代わり）", 0, 1_000_000, picker=True),
    _number("heavy_pct", "Heavy share of the day's total (%)", "大型車混入率（%）", 0, 100, picker=True),
    _number("night_pct", "Night share of the day's total (%)", "夜間率（%）", 0, 100, picker=True),
    _number("works_vpd", "Construction vehicles per day, both ways", "工事用車両（往復、台/日）", 0, 100_000),
    _number("winter_vpd", "The same in winter, for dust", "冬季の工事用車両（粉じん用、台/日）", 0, 100_000),
    _number("spring_vpd", "The same in spring, for dust", "春季の工事用車両（粉じん用、台/日）", 0, 100_000),
    _number("summer_vpd", "The same in summer, for dust", "夏季の工事用車両（粉じん用、台/日）", 0, 100_000),
    _number("autumn_vpd", "The same in autumn, for dust", "秋季の工事用車両（粉じん用、台/日）", 0, 100_000),
    _number("nox_light_gkm", "Own NOx factor, light (g/km)", "NOx 排出係数 小型車（g/km・台）", 0, 100),
    _number("nox_heavy_gkm", "Own NOx factor, heavy (g/km)", "NOx 排出係数 大型車（g/km・台）", 0, 100),
    _number("spm_light_gkm", "Own SPM factor, light (g/km)", "SPM 排出係数 小型車（g/km・台）", 0, 10),
    _number("spm_heavy_gkm", "Own SPM factor, heavy (g/km)", "SPM 排出係数 大型車（g/km・台）", 0, 10),
    _code("haul_surface", "Haul road's surface or measure", "工事用道路の状況・粉じん対策", [
        ("paved", "Paved", "舗装路"), ("tyre_washing", "Paved, with tyre washing", "舗装路＋タイヤ洗浄"),
        ("steel_plates", "Steel plates", "敷鉄板"), ("unpaved", "Unpaved", "未舗装"), ("watered", "Watered", "散水")]),
    _number("dust_coefficient", "Own dust coefficient (t/km²/m²/vehicle)", "基準降下ばいじん量（t/km²/m²/台）", 0, 10),
    _text("traffic_key", "Key to the traffic table", "交通量表との結合キー", picker=True),
    _number("speed_kmh", "Speed (km/h)", "走行速度（km/h）", 1, 200, picker=True),
    _number("speed_heavy_kmh", "Speed of heavy vehicles (km/h)", "大型車の速度（km/h）", 1, 200),
    _code("flow", "Flow", "走行状態", [
        ("steady", "Steady", "定常"), ("non_steady", "Non-steady", "非定常"), ("accelerating", "Accelerating", "加速"),
        ("decelerating", "Decelerating", "減速"), ("toll_accelerating", "Leaving a toll gate", "料金所加速")]),
    _whole("lanes", "Lanes, both directions", "車線数（上下合計）", 1, 24, picker=True),
    _number("width_m", "Carriageway width (m)", "車道幅員（m）", 0.5, 120, picker=True),
    _number("verge_m", "Verge on each side (m)", "歩道等の幅員（片側、m）", 0, 100),
    _code("oneway", "One-way", "一方通行", [
        ("no", "No", "なし"), ("yes", "As drawn", "線の向き"), ("-1", "Against the line", "線と逆向き")]),
    _code("surface", "Pavement", "舗装", [("dense", "Dense asphalt", "密粒舗装"), ("porous", "Porous asphalt", "排水性舗装")], picker=True),
    _number("surface_age", "Age of porous asphalt (years)", "排水性舗装の経過年数", 0, 50),
    _number("gradient_pct", "Gradient as drawn (%)", "縦断勾配（線の向き、%）", -40, 40),
    _code("structure", "Structure", "道路構造", [
        ("at_grade", "At grade", "平面"), ("embankment", "Embankment", "盛土"), ("cut", "Cut", "切土・掘割"),
        ("viaduct", "Viaduct", "高架"), ("tunnel", "Tunnel", "トンネル")], picker=True),
    _number("height_m", "Surface above the ground (m)", "路面高（m）", -100, 300, picker=True),
    _number("height_end_m", "The same at a ramp's end (m)", "終点の路面高（m）", -100, 300),
    _number("slope", "Side slope, run per rise", "法面勾配（1:n の n）", 0, 20),
    _number("barrier_m", "Wall on both edges (m)", "両側の遮音壁高さ（m）", 0, 30, picker=True),
    _number("barrier_left_m", "Wall on the left edge (m)", "左側の遮音壁高さ（m）", 0, 30),
    _number("barrier_right_m", "Wall on the right edge (m)", "右側の遮音壁高さ（m）", 0, 30),
    _number("barrier_absorption", "Absorption of those walls", "遮音壁の吸音率", 0, 1),
    _number("wall_absorption", "Absorption of a cut's walls", "掘割壁面の吸音率", 0, 1),
    _code("bridge_type", "Bridge type", "橋種", [
        ("steel_deck_box", "Steel deck, steel box girder", "鋼床版鋼箱桁橋"),
        ("concrete_deck_box", "Concrete deck, steel box girder", "コンクリート床版鋼箱桁橋"),
        ("concrete_deck_plate", "Concrete deck, steel plate girder", "コンクリート床版鋼鈑桁橋"),
        ("concrete_deck_steel", "Concrete deck, any steel girder", "コンクリート床版鋼橋"),
        ("concrete_i", "Concrete, I girder", "コンクリート橋（I 桁）"),
        ("concrete_other", "Concrete, other girder", "コンクリート橋（I 桁以外）"),
        ("concrete", "Concrete, any girder", "コンクリート橋")]),
    _number("girder_m", "Girder depth (m)", "桁高（m）", 0.1, 20),
    _number("underside_absorption", "Absorption of the underside", "高架裏面の吸音率", 0, 1),
    _number("tunnel_absorption", "Tunnel's absorption parameter", "トンネルの吸音パラメータ", 0.001, 1),
    _code("portal_shape", "Portal shape", "坑口形状", [("semicircle", "Semicircle", "半円形"), ("rectangle", "Rectangle", "矩形")]),
    _number("portal_width_m", "Portal width (m)", "坑口幅（m）", 1, 150),
    _number("portal_height_m", "Portal height (m)", "坑口高さ（m）", 1, 75),
])

BUILDINGS = InputLayer("buildings", Phrase("Buildings", "建物"), "Polygon", "building", [
    _text("id", "ID", "ID", picker=True),
    _number("height_m", "Height (m)", "高さ（m）", 0.1, 900, picker=True),
    _number("storeys", "Storeys", "地上階数", 1, 200, picker=True),
    _text("use", "Use", "用途", picker=True),
    _whole("dwellings", "Dwellings", "戸数", 0, 20_000, picker=True),
    _number("population", "Population", "人口", 0, 50_000),
    _number("insulation_db", "Insulation (dB)", "防音性能（dB）", 0, 70),
    _number("absorption", "Absorption of the walls", "壁面の吸音率", 0, 1),
])

BARRIERS = InputLayer("barriers", Phrase("Barriers", "遮音壁"), "LineString", "barrier", [
    _ID,
    _number("height_m", "Height (m)", "高さ（m）", 0, 50, picker=True),
    _number("base_m", "Foot above the ground (m)", "基礎高（m）", 0, 300),
    _number("thickness_m", "Crown width of a berm (m)", "築堤の天端幅（m）", 0, 100),
    _number("absorption", "Absorption", "吸音率", 0, 1),
    _number("opening_ratio", "Open share of its length", "開口率", 0, 1),
    _code("material", "Fence of the works, or permanent", "仮囲い・常設の別", [
        ("sheet", "Fence of sheets (10 dB)", "防音シート（10 dB）"), ("panel", "Fence of panels (20 dB)", "防音パネル（20 dB）"),
        ("solid", "Permanent barrier", "常設の壁")]),
    _number("transmission_loss_db", "A fence's own transmission loss (dB)", "仮囲いの透過損失（dB）", 0, 80),
])

GROUND = InputLayer("ground", Phrase("Ground", "地表面"), "Polygon", "earth", [
    _ID,
    _code("ground", "Surface", "種別", [
        ("paved", "Paved", "舗装面"), ("hard", "Hard, as a sports ground", "固い地面（グラウンドなど）"),
        ("grass", "Grass, as a lawn or paddy", "草地（芝地・田など）"), ("soft", "Soft, as a tilled field", "柔らかい地面（畑など）")], picker=True),
])

ZONES = InputLayer("zones", Phrase("Zones", "地域類型"), "Polygon", "no_standard", [
    _ID,
    _code("zone", "Type of area", "類型", [
        ("AA", "AA: needs special quiet", "AA: 特に静穏を要する地域"), ("A", "A: only residential", "A: 専ら住居の用に供される地域"),
        ("B", "B: mainly residential", "B: 主として住居の用に供される地域"), ("C", "C: homes with commerce or industry", "C: 住居と商工業の混在地域"),
        ("none", "No standard applies", "基準の適用なし"), ("undesignated", "Not designated", "指定なし")], picker=True),
])

RECEIVERS = InputLayer("receivers", Phrase("Receivers", "予測地点"), "Point", "ink", [
    _text("id", "Name", "地点名", picker=True),
    _number("height_m", "Height above the ground (m)", "地上高（m）", 0, 1000, picker=True),
    _number("measured_day", "Measured level, day (dB)", "昼間の実測値（dB）", 10, 130),
    _number("measured_night", "Measured level, night (dB)", "夜間の実測値（dB）", 10, 130),
])

SECTIONS = InputLayer("sections", Phrase("Sections", "断面"), "LineString", "highlight", [
    _text("id", "Name", "断面名"),
    _whole("storeys", "Storeys to tabulate", "予測する階数", 1, 60),
])

MACHINES = InputLayer("machines", Phrase("Machines", "建設機械"), "Point", "highlight", [
    _ID,
    _text("name", "Name", "名称"),
    _code("unit", "Unit", "ユニット", [
        ("excavation", "Excavation", "土砂掘削"), ("embankment", "Embankment", "盛土（路体、路床）"),
        ("slope_fill", "Shaping a fill's slope", "法面整形（盛土部）"), ("slope_cut", "Shaping a cut's slope", "法面整形（掘削部）"),
        ("concrete_pump", "Concrete pump", "コンクリートポンプ車"), ("down_the_hole_hammer", "Down-the-hole hammer", "ダウンザホールハンマ工"),
        ("steel_bridge_erection", "Erecting a steel bridge", "鋼橋架設"), ("asphalt_paving", "Asphalt paving", "アスファルト舗装（表層・基層）"),
        ("demolition", "Demolition (dust only)", "構造物取壊し（粉じんのみ）"),
        ("crushed_stone", "Crushed stone (dust only)", "基礎・裏込め砕石工（粉じんのみ）"),
        ("base_course", "Base course (dust only)", "路盤工（粉じんのみ）")]),
    _number("lwa_db", "Own sound power (dB)", "実効音響パワーレベル（dB）", 40, 160),
    _number("delta_db", "Own ΔL, from LAeff to LA5 (dB)", "ΔL（dB）", 0, 30),
    _number("count", "Units at work at once", "ユニット数", 0, 1000),
    _number("height_m", "Source height (m)", "音源の高さ（m）", 0, 300),
    _text("phase", "Phase of the works", "工程"),
    _number("rated_kw", "Rated power (kW)", "定格出力（kW）", 0.1, 5000),
    _number("fuel_l_kwh", "Fuel (L/kWh)", "原動機燃料消費量（L/kW·h）", 0.001, 1),
    _number("nox_g_kwh", "Engine's NOx factor (g/kWh)", "NOx エンジン排出係数（g/kW·h）", 0, 30),
    _number("spm_g_kwh", "Engine's SPM factor (g/kWh)", "SPM エンジン排出係数（g/kW·h）", 0, 3),
    _number("b_g_kwh", "Fuel in the test cycle, b (g/kWh)", "平均燃料消費率 b（g/kW·h）", 100, 600),
    _number("nox_g_h", "Own NOx emission (g/h)", "NOx 排出量（g/h）", 0, 100_000),
    _number("spm_g_h", "Own SPM emission (g/h)", "SPM 排出量（g/h）", 0, 10_000),
    _number("run_hours", "Hours of running in a day", "1 日の運転時間", 0, 24),
    _number("wc_m", "Width of first mixing, Wc (m)", "初期拡散の幅 Wc（m）", 1, 2000),
    _number("dust_coefficient", "Own dust coefficient (t/km²/day/unit)", "基準降下ばいじん量（t/km²/日/ユニット）", 0, 1_000_000),
    _number("dust_reduction_pct", "Dust taken off by watering (%)", "散水などによる粉じんの低減率（%）", 0, 100),
    _text("seasons", "Seasons of work, for dust", "施工する季節（粉じん用）"),
])

# A QGIS layer has one kind of geometry, so the tool's one layer is two here.
WORK_AREAS = MACHINES._replace(name="work_areas", label=Phrase("Work areas", "作業範囲"), shape="Polygon")

BOUNDARY = InputLayer("boundary", Phrase("Site boundary", "敷地境界"), "LineString", "ink", [_ID])

ALL = [ROADS, BUILDINGS, BARRIERS, GROUND, ZONES, RECEIVERS, SECTIONS]
WORKS = [MACHINES, WORK_AREAS, BOUNDARY]
