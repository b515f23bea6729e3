"""English or Japanese, by QGIS's locale."""
from typing import NamedTuple

from qgis.core import QgsApplication


def language() -> str:
    return "ja" if QgsApplication.locale().startswith("ja") else "en"


def say(en: str, ja: str) -> str:
    return ja if language() == "ja" else en


class Phrase(NamedTuple):
    """Text whose language is chosen when it is shown."""

    en: str
    ja: str

    def __str__(self) -> str:
        return say(self.en, self.ja)
