"""The bill of quantities, from the prism's own attributes."""

from __future__ import annotations

from collections.abc import Sequence

from ...common.errors import InputError
from ...common.text import Text, tr
from ..document import Table
from ..dredging import QUANTITY_FIELDS, quantities_table
from ..floors import AREA_FIELDS, name_of
from ..records import Feature, Layer

_DIMENSIONS = ("depth", "side_slope", "ref_level")


def quantity_sheets(prism: Sequence[Feature]) -> list[tuple[Text, Table]]:
    """The volumes and areas of each leg, bend and zone, with their totals."""
    if not prism:
        raise InputError(tr("Quantities need the dredge prism. Add it to LAYERS."))
    summed = [each.name for each in QUANTITY_FIELDS if any(row.get(each.name) is not None for row in prism)]
    rows = []
    for feature in prism:
        values = {name: feature.number(name) for name in (*_DIMENSIONS, *summed)}
        for name in summed:
            if values[name] is None:
                raise InputError(
                    tr(
                        "The prism's {subject} has no value in the field {field}. Run “Dredge prism” again.",
                        subject=feature.subject,
                        field=name,
                    )
                )
        rows.append(Feature(None, {"name": name_of(feature), **values}))
    layer = Layer("prism", tr("Dredging quantities"), None, (*AREA_FIELDS, *QUANTITY_FIELDS), rows)
    return [(layer.title, quantities_table(layer, ["name", *_DIMENSIONS], summed))]
