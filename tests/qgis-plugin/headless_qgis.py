"""Starts real QGIS on a fresh profile, and installs the plugin's zip with QGIS's own installer."""
import atexit
import gc
import os
import sys
import tempfile
from unittest.mock import MagicMock

import qgis.utils
from qgis.core import QgsApplication, QgsMapLayer, QgsSettings
from qgis.gui import QgsBrowserGuiModel, QgsGui, QgsMapCanvas, QgsMessageBar
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QSettings
from qgis.PyQt.QtWidgets import QMainWindow

PROFILE = tempfile.mkdtemp(prefix="profile-")
os.environ["QGIS_CUSTOM_CONFIG_PATH"] = PROFILE
QgsApplication.setOrganizationName("NoiseMap tests")
QSettings.setDefaultFormat(QSettings.IniFormat)
QSettings.setPath(QSettings.IniFormat, QSettings.UserScope, PROFILE)
APP = QgsApplication([], True, PROFILE)
APP.initQgis()
QgsGui.editorWidgetRegistry().initEditors()


def set_locale(code: str) -> None:
    QgsSettings().setValue("locale/overrideFlag", True)
    QgsSettings().setValue("locale/userLocale", code)


def _stand_in_for_the_main_window() -> None:
    window = QMainWindow()
    iface = qgis.utils.iface = MagicMock()
    iface.mainWindow.return_value = window
    iface.mapCanvas.return_value = QgsMapCanvas(window)
    iface.messageBar.return_value = QgsMessageBar(window)
    iface.browserModel.return_value = QgsBrowserGuiModel(window)
    iface.activeLayer.return_value = None


def _install() -> None:
    bundled = os.path.join(QgsApplication.pkgDataPath(), "python")
    qgis.utils.home_plugin_path = os.path.join(PROFILE, "python", "plugins")
    qgis.utils.sys_plugin_path = os.path.join(bundled, "plugins")
    qgis.utils.plugin_paths = [qgis.utils.home_plugin_path]
    os.makedirs(qgis.utils.home_plugin_path)
    sys.path[:0] = [qgis.utils.home_plugin_path, bundled, qgis.utils.sys_plugin_path]
    # QGIS's package has a stub of the same name, which the real one replaces.
    sys.modules.pop("processing", None)
    from processing.core.ProcessingConfig import ProcessingConfig
    ProcessingConfig.initialize()
    # Keeps the installer off the network.
    QgsSettings().setValue("app/plugin_installer/checkOnStart", False)
    import pyplugin_installer
    pyplugin_installer.instance().installFromZipFile(os.environ["NOISEMAP_PLUGIN_ZIP"])
    assert "noisemap" in qgis.utils.active_plugins, "the installer did not start the plugin"


@atexit.register
def _quit_as_qgis_does() -> None:
    qgis.utils.unloadPlugin("noisemap")
    sip.delete(qgis.utils.iface.mainWindow())
    gc.collect()
    # A failed algorithm's parameters are never freed, and a layer that outlives GDAL crashes as it closes.
    for layer in [thing for thing in gc.get_objects() if issubclass(type(thing), QgsMapLayer)]:
        if not sip.isdeleted(layer) and sip.ispyowned(layer):
            sip.delete(layer)
    APP.exitQgis()


def _print_instead_of_a_dialog(*fault: object, **_: object) -> None:
    sys.__excepthook__(*fault[:3])


qgis.utils.showException = _print_instead_of_a_dialog
set_locale("en_US")
_stand_in_for_the_main_window()
_install()
