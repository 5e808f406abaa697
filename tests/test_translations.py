import re
from collections import Counter
from string import Formatter

from strings import catalogues, templates

ENTRIES = [entry for catalogue in catalogues().values() for entry in catalogue.items()]


def fields(template):
    return {(name, spec) for _, name, spec, _ in Formatter().parse(template) if name is not None}


def test_every_text_has_its_russian():
    known = {english for english, russian in ENTRIES if russian}
    assert not {english: str(path) for english, path in templates().items() if english not in known}


def test_no_translation_is_unused_or_given_twice():
    assert not {english for english, _ in ENTRIES} - set(templates())
    assert not [english for english, count in Counter(english for english, _ in ENTRIES).items() if count > 1]


def test_a_translation_has_the_same_values():
    assert not [english for english, russian in ENTRIES if fields(english) != fields(russian)]


def test_a_translated_sentence_is_in_russian():
    worded = [
        (english, russian) for english, russian in ENTRIES if len(re.findall(r"\b[a-z]{4,}\b(?![:}])", english)) > 1
    ]
    assert not [english for english, russian in worded if not re.search("[а-яё]", russian, re.IGNORECASE)]
