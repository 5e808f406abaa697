"""Starts pytest inside QGIS. An exception in any Qt slot fails the check during which it was raised."""

import sys
import traceback

import pytest
from qgis.core import QgsProject
from qgis.utils import iface
from window import pause


class Watch:
    @pytest.fixture(autouse=True)
    def clean_window(self, monkeypatch):
        raised = []
        monkeypatch.setattr(
            sys, "excepthook", lambda *error: raised.append("".join(traceback.format_exception(*error)))
        )
        yield
        for layer in iface.editableLayers():
            layer.rollBack()
        QgsProject.instance().clear()
        pause(0.05)
        assert not raised, raised[0]


sys.exit(pytest.main([*sys.argv[1:], "-v", "--tb=short", "--capture=sys"], plugins=[Watch()]))
