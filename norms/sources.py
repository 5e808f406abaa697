"""The standards, as they are cited."""

from ..common.text import tr
from ..common.trace import Source

SP444 = Source(tr("SP 444 (2018 draft)"))
VSN19 = Source(tr("VSN 19-70"))
GOST57113 = Source(tr("GOST R 57113-2016"))
PIANC121 = Source(tr("PIANC 121 (second-hand)"))
RD_CHANNEL = Source(tr("RD 31.63.03-86"))
RD_PORT = Source(tr("RD 31.33.03-88"))
