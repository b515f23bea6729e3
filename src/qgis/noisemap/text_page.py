"""Sets the tool's text, whose columns need a fixed-width font, as a page for Processing's Results Viewer."""
from html import escape
from pathlib import Path
from typing import Iterable

from qgis.core import QgsProcessingUtils

from .language import language


def write_page(title: str, text: str, pictures: Iterable[Path] = ()) -> str:
    path = Path(QgsProcessingUtils.generateTempFilename("noisemap.html"))
    images = "".join(f'<p><img src="{escape(picture.as_uri())}" alt="{escape(picture.stem)}" style="max-width:100%">'
                     for picture in pictures)
    path.write_text(f'<!DOCTYPE html><html lang="{language()}"><meta charset="utf-8"><title>{escape(title)}</title>'
                    f'<h1 style="font-family:sans-serif">{escape(title)}</h1><pre>{escape(text)}</pre>{images}</html>', encoding="utf-8")
    return str(path)
