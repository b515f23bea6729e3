#!/usr/bin/env python3
"""Runs every job with two builds of noisemap, and compares all that they write and print.

The sample projects run in both languages, and Nerima where NOISEMAP_REAL_DATA names the real data.
The exit code is 1 if anything differs but times, versions and the hashes of those.
"""

import argparse
import os
import shutil
import subprocess
import sys
import time
from pathlib import Path

import cases
import contents

SAMPLE_FOLDER = Path(__file__).resolve().parents[2] / "data"
LOCALES = {"en": "C.UTF-8", "ja": "ja_JP.UTF-8"}
CONTEXT_BYTES = 90


def record(tool: Path, case: cases.Case, language: str, work: Path, target: Path) -> float:
    """Runs a case and returns its seconds. Both builds run in one place, since results name their paths."""
    stage = work / "stage"
    for folder in (stage, target):
        shutil.rmtree(folder, ignore_errors=True)
    if case.sample is None:
        stage.mkdir(parents=True)
    else:
        shutil.copytree(SAMPLE_FOLDER / case.sample, stage)

    environment = {**os.environ, "LC_ALL": LOCALES[language]}
    start = time.perf_counter()
    for number, step in enumerate(case.steps):
        done = subprocess.run([str(tool), *step], cwd=stage, env=environment, capture_output=True)
        log = f"exit {done.returncode}\n".encode() + done.stdout + done.stderr
        (stage / f"step{number}.log").write_bytes(log)
    seconds = time.perf_counter() - start

    target.parent.mkdir(parents=True, exist_ok=True)
    stage.rename(target)
    return seconds


def files_in(folder: Path) -> set[Path]:
    """Hidden folders hold tiles, whose keys name the build."""
    names = (path.relative_to(folder) for path in folder.rglob("*") if path.is_file())
    return {name for name in names if not any(part.startswith(".") for part in name.parts)}


def first_difference(old: bytes, new: bytes) -> str:
    shared = min(len(old), len(new))
    place = next((i for i in range(shared) if old[i] != new[i]), shared)
    window = slice(max(0, place - CONTEXT_BYTES), place + CONTEXT_BYTES)
    return f"\n    old {old[window].decode(errors='replace')!r}\n    new {new[window].decode(errors='replace')!r}"


def differences(old: Path, new: Path) -> list[str]:
    old_files = files_in(old)
    new_files = files_in(new)
    found = [f"{name}: only the old build wrote it" for name in sorted(old_files - new_files)]
    found += [f"{name}: only the new build wrote it" for name in sorted(new_files - old_files)]
    for name in sorted(old_files & new_files):
        before = contents.of(old / name)
        after = contents.of(new / name)
        if before != after:
            found.append(f"{name}:{first_difference(before, after)}")
    return found


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("old", type=Path, help="the noisemap program of the earlier build")
    parser.add_argument("new", type=Path, help="that of the later build")
    parser.add_argument("work", type=Path, help="a folder whose subfolders old, new and stage are overwritten")
    parser.add_argument("--only", nargs="+", metavar="CASE", help="such as town-ja or nerima-en")
    parser.add_argument("--keep-old", action="store_true", help="reuse what the old build wrote last time")
    given = parser.parse_args()
    work = given.work.resolve()

    planned = [(case, language) for case in cases.SAMPLES for language in LOCALES]
    if real_data := os.environ.get("NOISEMAP_REAL_DATA"):
        planned += [(case, "en") for case in cases.of_real_data(Path(real_data).resolve())]
    else:
        print("Nerima is left out, since NOISEMAP_REAL_DATA is not set.")

    compared = 0
    differing = 0
    for case, language in planned:
        name = f"{case.name}-{language}"
        if given.only and name not in given.only:
            continue
        old = work / "old" / name
        new = work / "new" / name
        old_time = "kept"
        if not (given.keep_old and old.exists()):
            old_time = f"{record(given.old.resolve(), case, language, work, old):.1f} s"
        new_seconds = record(given.new.resolve(), case, language, work, new)
        found = differences(old, new)
        compared += len(files_in(old))
        differing += len(found)
        print(f"{name}: {len(found)} differ (old {old_time}, new {new_seconds:.1f} s)", flush=True)
        for line in found:
            print(f"  {line}")

    print(f"{differing} of {compared} files differ.")
    return 1 if differing > 0 or compared == 0 else 0


if __name__ == "__main__":
    sys.exit(main())
