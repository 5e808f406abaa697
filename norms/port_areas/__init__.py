"""The water areas of a port: SP 444 section 7 with appendices Г, Д and Е, and GOST R 57113 sections 4 to 6."""
