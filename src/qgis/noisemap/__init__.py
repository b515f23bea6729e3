"""NoiseMap in QGIS's Processing Toolbox: a thin caller of the `noisemap` tool."""
from .plugin import Plugin


def classFactory(iface: object) -> Plugin:
    return Plugin()
