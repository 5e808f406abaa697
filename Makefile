# PyQGIS belongs to the system's Python, which need not be the first on the PATH.
PYTHON = /usr/bin/python3
VENV = .venv
SOURCE = common norms geometry design formats processing plugin scripting commands api.py cli.py __init__.py

.PHONY: demo test test-core test-3.22 test-3.40 lint package reference pictures qgis venv

demo: qgis
	QT_QPA_PLATFORM=offscreen $(PYTHON) tools/demo.py build/demo

test: test-core test-3.22 test-3.40

# The installed copy, beside the newest releases of its dependencies and with no QGIS.
test-core: venv
	FARVATER_TEST_INSTALLED=1 $(VENV)/bin/pytest

test-3.22 test-3.40: test-%:
	tools/in-qgis $* pytest-3

lint: venv
	$(VENV)/bin/ruff check .
	$(VENV)/bin/ruff format --check .
	tools/typecheck $(VENV)/bin/mypy
	$(VENV)/bin/bandit --quiet --recursive $(SOURCE)

package:
	python3 tools/package.py dist

reference: qgis
	QT_QPA_PLATFORM=offscreen $(PYTHON) tools/reference.py
	QT_QPA_PLATFORM=offscreen QT_HASH_SEED=0 $(PYTHON) tools/models.py

pictures: demo
	cp build/demo/demo.png docs/images/demo.png
	$(PYTHON) tools/pictures.py

qgis:
	tools/install-packages $$(cat tools/apt-packages.txt)

venv:
	tools/install-packages git python3-venv
	test -x $(VENV)/bin/pip || $(PYTHON) -m venv $(VENV)
	rm -rf build/lib
	$(VENV)/bin/pip install --quiet --upgrade --upgrade-strategy eager ".[test,lint]"
