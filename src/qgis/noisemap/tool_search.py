"""Finds the `noisemap` executable, or says how to install it."""
from __future__ import annotations

import os
import shutil
from pathlib import Path

from processing.core.ProcessingConfig import ProcessingConfig
from qgis.core import QgsProcessingException

from .language import Phrase, say

SETTING = "NOISEMAP_EXECUTABLE"
SETTING_LABEL = Phrase("The noisemap program", "noisemap プログラム")
_FILE_NAME = "noisemap.exe" if os.name == "nt" else "noisemap"


def find_tool() -> Path:
    # A place that the user named is never passed over for another version found elsewhere.
    named = ProcessingConfig.getSetting(SETTING) or os.environ.get("NOISEMAP")
    if named:
        path = Path(named).expanduser()
        candidates = [path, path / _FILE_NAME]
    else:
        candidates = [folder / _FILE_NAME for folder in (*_path_folders(), *_usual_folders())]
    for candidate in candidates:
        if shutil.which(str(candidate.absolute())):
            return candidate.absolute()
    raise QgsProcessingException(_how_to_install(named))


def _path_folders() -> list[Path]:
    # Relative entries would run whatever lies in the current folder.
    return [Path(folder) for folder in os.get_exec_path() if os.path.isabs(folder)]


def _usual_folders() -> list[Path]:
    """QGIS on Windows and macOS does not see the PATH of the user's terminal."""
    home = Path.home()
    folders = [home / "NoiseMap", home / ".dotnet" / "tools", home / ".local" / "bin"]
    if os.name != "nt":
        return folders + [Path(folder) for folder in ("/usr/local/bin", "/opt/homebrew/bin", "/opt/noisemap", "/Applications/NoiseMap")]
    roots = [("LOCALAPPDATA", "Programs/NoiseMap"), ("ProgramFiles", "NoiseMap")]
    return folders + [Path(os.environ[root], folder) for root, folder in roots if root in os.environ]


def _how_to_install(named: str | None) -> str:
    folder = Path.home() / "NoiseMap"
    fault = (say(f"There is no noisemap program at {named}.", f"{named} に noisemap プログラムがありません。") if named
             else say("The noisemap program was not found.", "noisemap プログラムが見つかりません。"))
    return fault + "\n" + say(
        f"Copy the folder that holds {_FILE_NAME} to {folder}, or choose the file under "
        f"Settings > Options > Processing > Providers > NoiseMap > {SETTING_LABEL}.\n"
        f'To build it from NoiseMap\'s source with the .NET 10 SDK: dotnet publish src/NoiseMap.Cli -o "{folder}"',
        f"{_FILE_NAME} の入ったフォルダを {folder} としてコピーするか、"
        f"設定 > オプション > プロセシング > プロバイダ > NoiseMap > {SETTING_LABEL} でファイルを指定してください。\n"
        f'ソースから .NET 10 SDK でビルドする場合: dotnet publish src/NoiseMap.Cli -o "{folder}"')
