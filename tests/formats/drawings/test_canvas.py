from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

import matplotlib
import pytest

from farvater.formats.drawings.canvas import label, svg_of


def chart(name):
    def draw(figure):
        axes = figure.subplots()
        axes.bar([0], [1], label=name)
        axes.set_xticks([0], [name])
        axes.set_title(name)
        axes.legend()

    return svg_of(draw, 50, 90)


def texts(svg):
    return [each.text for each in ElementTree.fromstring(svg).iter("{http://www.w3.org/2000/svg}text")]


@pytest.mark.parametrize("name", [r"$\frac{$ and $x^2$", "<script>alert(1)</script> &", "Колено 港"])
def test_names_stay_text(name):
    assert texts(chart(name)).count(name) == 3


def test_control_characters_do_not_break_the_document():
    assert "a b" in texts(chart("a\x01b"))


def test_label_is_one_short_line():
    assert label("a\nb" + "c" * 300, 6) == "a bcc…"


def test_threads_draw_alike_and_leave_the_settings_alone():
    before = matplotlib.rcParams["svg.fonttype"]
    with ThreadPoolExecutor(3) as pool:
        assert len(set(pool.map(chart, ["Leg"] * 3))) == 1
    assert matplotlib.rcParams["svg.fonttype"] == before
