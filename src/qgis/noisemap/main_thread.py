"""Algorithms run in the background, but the project may be touched only from the main thread."""
from __future__ import annotations

from typing import Callable

from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot


class _Errand(QObject):
    sent = pyqtSignal()

    def __init__(self, action: Callable[[], None]) -> None:
        super().__init__()
        self._action = action
        self.fault: Exception | None = None

    @pyqtSlot()  # type: ignore[misc]
    def run(self) -> None:
        try:
            self._action()
        except Exception as fault:
            self.fault = fault


def on_main_thread(action: Callable[[], None]) -> None:
    """Waits for the action, and raises what it raised."""
    main = QCoreApplication.instance().thread()
    if QThread.currentThread() == main:
        action()
        return
    errand = _Errand(action)
    errand.moveToThread(main)
    errand.sent.connect(errand.run, Qt.ConnectionType.BlockingQueuedConnection)
    errand.sent.emit()
    if errand.fault:
        raise errand.fault
