from reference import FOLDER, pages


def test_the_reference_is_current(qgis_app):
    assert {path.name: path.read_text(encoding="utf-8") for path in FOLDER.iterdir()} == pages(), "run `make reference`"
