import pytest

from farvater.common.errors import InputError
from farvater.formats.safe_xml import parse_xml

DOCUMENT = """<?xml version="1.0" encoding="{}"?><!-- a <remark> -->
<l:Root xmlns:l="urn:x" name='Канал &amp; "порт" > 1'>
  <P id="1">1 2 3</P><P id="2"/><Note>a &lt; b<![CDATA[ & <c>]]><i>&#1078;</i>&#x21;</Note >
</l:Root>
"""


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "windows-1251"])
def test_tags_attributes_and_text(encoding):
    root = parse_xml(DOCUMENT.format(encoding).encode(encoding))
    assert (root.tag, root.get("name")) == ("Root", 'Канал & "порт" > 1')
    assert [(point.get("id"), point.text) for point in root.iter("P")] == [("1", "1 2 3"), ("2", "")]
    assert root.find("Note").all_text() == "a < b & <c>ж!"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize("entity", ['<!ENTITY a "aa"><!ENTITY b "&a;&a;">', '<!ENTITY b SYSTEM "other.txt">'])
def test_entity_declarations_are_refused(entity, encoding):
    with pytest.raises(InputError, match="line 2: a DOCTYPE"):
        parse_xml(f'<?xml version="1.0"?>\n<!DOCTYPE r [{entity}]><r>&b;</r>'.encode(encoding))


@pytest.mark.parametrize("text", ["", "<a>", "<a></b>", "<a/><b/>", "<a>&b;</a>", "<a b=1/>", "</a>", "<a>" * 5000])
def test_damage_is_reported(text):
    with pytest.raises(InputError, match="damaged"):
        parse_xml(text)
