import os

import pytest

from farvater.common.errors import InputError
from farvater.formats.files import staging


def contents(folder):
    return {path.name: path.read_text() for path in folder.iterdir()}


def test_results_replace_earlier_ones_and_their_stale_side_files(tmp_path):
    for name in ("cut.tif", "cut.tif.aux.xml", "other.txt"):
        (tmp_path / name).write_text("old")
    with staging() as stage:
        path = stage.path_for(tmp_path / "cut.tif")
        path.write_text("new")
        path.with_suffix(".qml").write_text("style")
    assert contents(tmp_path) == {"cut.tif": "new", "cut.qml": "style", "other.txt": "old"}


def test_a_failure_while_writing_leaves_what_was_there(tmp_path):
    (tmp_path / "a").write_text("old")
    with pytest.raises(InputError, match="disk is full"), staging() as stage:
        stage.path_for(tmp_path / "a").write_text("new")
        stage.path_for(tmp_path / "b").write_text("half")
        raise OSError("disk is full")
    assert contents(tmp_path) == {"a": "old"}


def test_a_locked_file_puts_back_those_already_moved(tmp_path, monkeypatch):
    def replace(source, target, move=os.replace):
        if source == tmp_path / "b":
            raise PermissionError(13, "in use")
        move(source, target)

    for name in "ab":
        (tmp_path / name).write_text("old")
    monkeypatch.setattr(os, "replace", replace)
    with pytest.raises(InputError, match="b: in use"), staging() as stage:
        for name in "ab":
            stage.path_for(tmp_path / name).write_text("new")
    assert contents(tmp_path) == {"a": "old", "b": "old"}
