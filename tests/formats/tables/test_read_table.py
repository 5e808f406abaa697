import datetime
import zipfile

import numpy as np
import pytest

from farvater.common.errors import InputError
from farvater.common.text import tr
from farvater.formats.tables import read_table, table_from_rows

VALUES = [[500000.25, 4600000.5, 12.345], [500010.75, 4600001.5, -0.5], [500020.5, 4600002.25, 9.0]]


def spelt(separator=" ", decimal=".", above=(), end="\n", after=""):
    rows = [separator.join(str(value).replace(".", decimal) for value in row) + after for row in VALUES]
    return end.join([*above, *rows]) + end


@pytest.fixture
def table(tmp_path):
    def write(text, encoding="utf-8"):
        (tmp_path / "t.txt").write_bytes(text.encode(encoding))
        return read_table(tmp_path / "t.txt")

    return write


@pytest.mark.parametrize(
    ("text", "header"),
    [
        (spelt(), ()),
        (spelt("\t"), ()),
        (spelt("\t\t"), ()),
        (spelt(","), ()),
        (spelt(", "), ()),
        (spelt("   "), ()),
        (spelt(";", ","), ()),
        (spelt(" ", ","), ()),
        (spelt("\t", ","), ()),
        (spelt(";", after=";"), ()),
        (spelt(end="\r"), ()),
        (spelt(end="\r\n\r\n") + "\x1a", ()),
        (spelt(above=["Survey of 15 09 2022", "", "# a remark on it"]) + "// end\n", ()),
        (spelt(",", above=["Approach channel, 2022", "x,y,z"]), ("x", "y", "z")),
        (spelt(";", ",", above=["sep=;", "Промер;;", "X;Y;Глубина, м", ";;"]), ("X", "Y", "Глубина, м")),
        (spelt(above=["Boston harbour survey", "E (m) N (m) Depth (ft)"]), ("E (m)", "N (m)", "Depth (ft)")),
        (spelt(above=["# x y z", "# m m ft"]), ("x", "y", "z")),
        (spelt(above=["x y z", "# checked by me"]), ("x", "y", "z")),
        ('"500,000.25","4,600,000.5",12.345\n"500,010.75","4,600,001.5",−0.5\n"500,020.5","4,600,002.25",9', ()),
        ("500 000,25;4 600 000,5;12,345\n500 010,75;4 600 001,5;-0,5\n500 020,5;4\xa0600\xa0002,25;9", ()),
    ],
)
def test_every_spelling_gives_the_clean_numbers(table, text, header):
    read = table(text)
    assert read.header == header
    assert read.numbers([0, 1, 2]).tolist() == VALUES
    assert [[row.number(column) for column in range(3)] for row in read.rows()] == VALUES


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1251"])
def test_encodings_and_russian_names(table, encoding):
    read = table(spelt(";", ",", above=["Х;У;Глубина, м"]), encoding)
    assert (read.find("x"), read.find("y"), read.find("depth", "глубина"), read.unit(2)) == (0, 1, 2, "м")
    assert read.numbers([0, 1, 2]).tolist() == VALUES


@pytest.mark.parametrize("damaged", ["1.5 2.5", "1.5 x 3.5", "1.5 2.5 3.5 4.5", "1.5 2.5 nan", "1.5 2.5 1e999"])
@pytest.mark.parametrize("line", [1, 3, 90_000])
def test_a_damaged_row_is_named(table, damaged, line):
    lines = ["1.5 2.5 3.5"] * (line + 5)
    lines[line - 1] = damaged
    read = table("\n".join(lines))
    with pytest.raises(InputError, match=f"t.txt, line {line}:"):
        read.numbers([0, 1, 2])
    reported = []
    assert len(read.numbers([0, 1, 2], on_damage=reported.append)) == line + 4
    assert len(reported) == 1


def test_text_columns_and_blank_cells(table):
    read = table('Fleet\nname,type,dwt,beam\nAnna Maria,bulker,,\n"Ob, II",tanker,60000,32.2\nDon 5,ferry,900,12\n')
    assert [(row.line, row.text(0), row.optional_number(2)) for row in read.rows()] == [
        (3, "Anna Maria", None),
        (4, "Ob, II", 60000),
        (5, "Don 5", 900),
    ]
    with pytest.raises(InputError, match=r"no column for draught.*осадка"):
        read.require(tr("draught"), "draught", "осадка")


@pytest.mark.parametrize("text", ["N 12,5\nNE 9,5\n", "N,12.5\nNE,9.5", "румб;скорость\nN;12,5\nNE;9,5"])
def test_a_wind_rose(table, text):
    assert [(row.text(0), row.number(1)) for row in table(text).rows()] == [("N", 12.5), ("NE", 9.5)]


def test_one_column_of_decimal_commas(table):
    assert table("level\n1,5\n2,25\n").numbers([0]).tolist() == [[1.5], [2.25]]


def test_thousands_or_fraction_is_not_guessed(table):
    with pytest.raises(InputError, match=r"line 2.*fraction or thousands"):
        table('type,dwt\nbulker,"60,000"\n').numbers([1])


@pytest.mark.parametrize("text", ["", "\n\n", "# nothing\n", "\0\0\0\1\2\0\0\0"])
def test_no_table(table, text):
    with pytest.raises(InputError, match=r"t\.txt"):
        table(text)


def test_rows_in_memory():
    read = table_from_rows("fleet", ["Type", "Beam (m)"], [["bulker", 32.255], ["ferry", None]], lines=[7, 9])
    assert [row.attributes() for row in read.rows()] == [
        {"Type": "bulker", "Beam": 32.255},
        {"Type": "ferry", "Beam": ""},
    ]
    with pytest.raises(InputError, match="fleet, line 9"):
        read.numbers([1])


def test_xlsx(tmp_path):
    book = pytest.importorskip("openpyxl").Workbook()
    book.active.append(["Notes"])
    sheet = book.create_sheet("Промер")
    for row in [["Survey"], [], ["x", "y", "z", "when"], *[[*v, datetime.datetime(2022, 9, 15, 6)] for v in VALUES]]:
        sheet.append(row)
    book.save(tmp_path / "t.xlsx")
    read = read_table(tmp_path / "t.xlsx")
    assert read.numbers([0, 1, 2]).tolist() == VALUES
    assert next((row.line, row.text(3)) for row in read.rows()) == (4, "2022-09-15 06:00:00")


def test_ods(tmp_path):
    rows = "".join(
        "<t:table-row>" + "".join(f'<t:table-cell o:value="{value}"/>' for value in row) + "</t:table-row>"
        for row in VALUES
    )
    blank = '<t:table-row t:number-rows-repeated="4"><t:table-cell t:number-columns-repeated="16384"/></t:table-row>'
    with zipfile.ZipFile(tmp_path / "t.ods", "w") as archive:
        archive.writestr("content.xml", f'<o:document><t:table t:name="A">{blank}{rows}</t:table></o:document>')
    read = read_table(tmp_path / "t.ods")
    assert read.numbers([0, 1, 2]).tolist() == VALUES
    assert read.line_of(0) == 5


def test_real_records(data):
    buoy = read_table(data / "wind-waves/buoy_data_2011.txt")
    assert (buoy.find("YY"), buoy.find("MM"), buoy.find("mm"), buoy.unit(buoy.find("wspd"))) == (0, 1, 4, "m/s")
    assert buoy.numbers([5, 6])[0].tolist() == [150, 12.2]
    gauge = read_table(data / "water-levels/CO-OPS_8725520_2011.csv")
    levels = gauge.numbers([gauge.find("preliminary"), gauge.find("verified")], missing=True)
    assert (len(levels), gauge.unit(4), levels[0, 1]) == (8760, "ft", 0.15)
    assert np.isnan(levels[0, 0])
    assert len(read_table(data / "yaquina/YB_00_YBA_20220915_CS_A.XYZ").numbers([0, 1, 2])) == 88_291


@pytest.mark.parametrize("cell", ["#VALUE!", "#ДЕЛ/0!", "#NAME?", "########", "********"])
@pytest.mark.parametrize("separator", [",", " "])
def test_a_damaged_first_cell_does_not_make_its_row_a_comment(table, cell, separator):
    text = spelt(separator, above=[separator.join("xyz")]).replace("500010.75", cell)
    with pytest.raises(InputError, match="line 3"):
        table(text).numbers([0, 1, 2])


@pytest.mark.parametrize("remark", ["********", "*** line 2", "#### 2022 survey", "# 1 2 3"])
def test_a_rule_or_a_row_that_was_commented_out_is_a_comment(table, remark):
    assert table(spelt() + remark).numbers([0, 1, 2]).tolist() == VALUES


@pytest.mark.parametrize("cell", ["n/a", "#REF!", "about 12.5"])
def test_a_damaged_first_row_does_not_pass_for_the_header(table, cell):
    read = table(f"direction,speed\nN,{cell}\nE,9.5\nS,11\n")
    assert read.header == ("direction", "speed")
    with pytest.raises(InputError, match="line 2"):
        read.numbers([1])
