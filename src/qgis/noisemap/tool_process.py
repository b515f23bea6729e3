"""Runs the tool as a child process, without a shell, and relays its progress, notices and errors."""
from __future__ import annotations

import re
import subprocess
import sys
from pathlib import Path
from queue import Empty, Queue
from tempfile import TemporaryFile
from threading import Thread
from typing import IO, Callable, Iterable, Iterator, Sequence

from qgis.core import QgsProcessingException, QgsProcessingFeedback

from .language import language, say

# The part of the progress bar that each stage fills.
_STAGES = {"Reading": (5, 10), "読込中": (5, 10), "Computing": (10, 90), "計算中": (10, 90), "Writing": (90, 100), "出力中": (90, 100)}
_PROGRESS = re.compile(rf"({'|'.join(_STAGES)})(?: (\d+) %.*)?")
_WARNING = re.compile(r"(warning|警告) \[")
_ERROR = re.compile(r"(error|エラー): ")
_POLL_S = 0.1
_TIDY_STOP_S = 10

if sys.platform == "win32":
    _NO_WINDOW = subprocess.CREATE_NO_WINDOW
else:
    _NO_WINDOW = 0


def cancelled() -> QgsProcessingException:
    # QGIS prints a traceback for any subclass of its exception.
    return QgsProcessingException(say("Cancelled. Earlier results are as they were.", "中止しました。以前の結果はそのまま残っています。"))


class Refused(Exception):
    """The tool found fault with its input."""


def run_tool(tool: Path, arguments: Sequence[str], folder: Path, feedback: QgsProcessingFeedback,
             reword: Callable[[str], str] = str, quiet: bool = False) -> str:
    """Runs in `folder` and returns the standard output. `reword` turns the tool's text into the user's terms."""
    with TemporaryFile() as output:
        try:
            child = subprocess.Popen([str(tool), *arguments, f"--lang={language()}"], cwd=folder, stdin=subprocess.DEVNULL, stdout=output,
                                     stderr=subprocess.PIPE, encoding="utf-8", errors="replace", creationflags=_NO_WINDOW)
        except OSError as fault:
            raise QgsProcessingException(say(f"{tool} cannot be started: {fault}", f"{tool} を起動できません: {fault}")) from fault
        try:
            assert child.stderr is not None
            lines = map(reword, _lines(child.stderr, feedback))
            last_words = list(lines) if quiet else _relay(lines, feedback)
            code = child.wait()
        finally:
            _stop(child)
        if code == 2:
            raise Refused("\n".join(last_words))
        if code != 0:
            failure = say(f"{tool} failed with exit code {code}.", f"{tool} が終了コード {code} で失敗しました。")
            raise QgsProcessingException("\n".join([failure, *last_words]))
        output.seek(0)
        return reword(output.read().decode("utf-8", "replace").replace("\r\n", "\n"))


def _lines(stream: IO[str], feedback: QgsProcessingFeedback) -> Iterator[str]:
    """Reads on another thread, so that a silent child can still be cancelled."""
    waiting: Queue[str | None] = Queue()

    def read() -> None:
        with stream:
            for line in stream:
                waiting.put(line.rstrip())
        waiting.put(None)

    Thread(target=read, daemon=True).start()
    while not feedback.isCanceled():
        try:
            line = waiting.get(timeout=_POLL_S)
        except Empty:
            continue
        if line is None:
            return
        yield line
    raise cancelled()


def _relay(lines: Iterable[str], feedback: QgsProcessingFeedback) -> list[str]:
    """Logs progress and notices, and returns the lines of the error, if any."""
    error: list[str] = []
    for line in lines:
        progress = _PROGRESS.fullmatch(line)
        if error or _ERROR.match(line):
            error.append(line if error else _ERROR.sub("", line, count=1))
        elif progress:
            start, end = _STAGES[progress[1]]
            feedback.setProgress(start + (end - start) * int(progress[2] or 0) / 100)
            feedback.setProgressText(line)
        elif _WARNING.match(line):
            feedback.pushWarning(line)
        elif line:
            feedback.pushInfo(line)
    return error


def _stop(child: subprocess.Popen[str]) -> None:
    # SIGTERM lets the tool tidy up. Windows ends it at once, and the next run tidies up instead.
    if child.poll() is None:
        child.terminate()
        try:
            child.wait(_TIDY_STOP_S)
        except subprocess.TimeoutExpired:
            child.kill()
            child.wait()
