"""What a result file holds, less what differs between any two builds: times, versions and the hashes of those."""

import json
import re
import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path

RECORDS = {"run.json", "compare.json", "explain.json", "section.json", "check.json", "shard.json"}
# The listed files are compared themselves, so their checksums need not be.
CHANGING_KEYS = ["seconds", "version", "files_xxh3", "solver"]
VERSION = re.compile(rb"NoiseMap \d+\.\d+\.\d+")
TIMESTAMP = re.compile(rb"\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d[\d.]*Z?")
TIME_LINE = re.compile("^(Time|時間) .*$".encode(), re.MULTILINE)
PROGRESS_LINE = re.compile("^(Reading|Computing|Writing|読込中|計算中|出力中)( .*)?\n".encode(), re.MULTILINE)


def of(path: Path) -> bytes:
    if path.name in RECORDS:
        return _record(path)
    if path.suffix == ".tiles":
        # Tiles are keyed by the build and stored as they finish. The merge's results show their levels.
        return str(path.stat().st_size).encode()
    if path.suffix == ".xlsx":
        return _timeless(_workbook(path))
    if path.suffix == ".gpkg":
        return _timeless(_database(path))
    if path.suffix in {".log", ".html", ".qgs"}:
        return _timeless(path.read_bytes())
    return path.read_bytes()


def _timeless(content: bytes) -> bytes:
    for pattern in (VERSION, TIMESTAMP, TIME_LINE):
        content = pattern.sub(b"*", content)
    return PROGRESS_LINE.sub(b"", content)


def _record(path: Path) -> bytes:
    record = json.loads(path.read_text(encoding="utf-8"))
    for key in CHANGING_KEYS:
        if key in record:
            record[key] = "*"
    return json.dumps(record, indent=1, ensure_ascii=False).encode()


def _workbook(path: Path) -> bytes:
    with zipfile.ZipFile(path) as book:
        return b"\n".join(name.encode() + book.read(name) for name in sorted(book.namelist()))


def _database(path: Path) -> bytes:
    with closing(sqlite3.connect(path)) as database:
        tables = database.execute("SELECT name, sql FROM sqlite_master WHERE type = 'table' ORDER BY name").fetchall()
        lines = []
        for name, definition in tables:
            lines.append(definition)
            rows = [repr(row) for row in database.execute(f'SELECT * FROM "{name}"')]
            # The order in which the tables were registered means nothing.
            lines += sorted(rows) if name.startswith("gpkg_") else rows
        return "\n".join(lines).encode()
