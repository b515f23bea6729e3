"""The command lines that both builds run. Each case has a fresh folder, and its steps run there in order."""

from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Case:
    name: str
    sample: str | None
    steps: list[list[str]]


def case(name: str, sample: str | None, *lines: str) -> Case:
    return Case(name, sample, [line.split() for line in lines])


# A subset of the outputs changes what the QGIS project and the styles may name.
SUBSETS = ["project,buildings,receivers,styles", "project,rasters", "contours,isolines,facades,sld", "html,xlsx"]
BARE = "run --roads roads.geojson --buildings buildings.geojson --crs EPSG:6677"
COMMANDS = "run check explain section compare barrier capacity construction air dust merge view init".split()

SAMPLES = [
    case(
        "town", "sample-town", "run", "check",
        "compare out out/scenarios/wall --out change",
        "compare out out/scenarios/porous",
        "explain --at -19950,-9850,4.2 --residual-day 40",
        "section --line -19950,-9930,-19950,-9810 --average-along 10",
    ),
    case(
        "subsets", "sample-town",
        *(f"run --scenario wall --grid 10 --outputs {kinds} --out out{i}" for i, kinds in enumerate(SUBSETS)),
    ),
    case(
        "options", "sample-town",
        f"{BARE} --height 1.2 --height 4.2 --building-model paths --reflections 1 --edition 2018 --out paths",
        f"{BARE} --receivers receivers.csv --calibrate --residual-night 35 --directivity --out points",
        f"{BARE} --receivers receivers.csv --sections sections.geojson --out before",
        f"{BARE} --receivers receivers.csv --barriers new-wall.geojson --out after",
        f"{BARE} --facades --grid 0 --out facades",
        "compare before after --out change",
        "compare paths before --out refused",
    ),
    case(
        "shards", "sample-town",
        "run --grid 10 --shard 0/2 --out a", "run --grid 10 --shard 1/2 --out b", "merge a b --out whole", "merge a",
    ),
    case("viaduct", "sample-viaduct", "run", "explain", "section", "init"),
    case("barrier", "sample-barrier", "barrier"),
    case("capacity", "sample-capacity", "capacity", "capacity --outputs csv,project,layers --out subset"),
    case("regression", "sample-regression", "capacity"),
    case("construction", "sample-construction", "construction", "check"),
    case("air", "sample-air", "air", "check"),
    case("dust", "sample-dust", "dust", "check"),
    case("help", None, "--help", *(f"{command} --help" for command in COMMANDS), "init town --sample", "run"),
]


def of_real_data(folder: Path) -> list[Case]:
    layers = ["--roads", str(folder / "nerima/roads.geojson"), "--buildings", str(folder / "nerima/buildings.geojson")]
    run = ["run", *layers, "--assume-traffic"]
    return [Case("nerima", None, [[*run, "--out", "map"], [*run, "--grid", "5", "--facades", "--out", "screening"]])]
