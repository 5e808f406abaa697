"""The worked examples of RD 31.33.03-88, appendix 3, as the files that a user would give."""

# Table П.3.6. The south-west's third class is 0.01, as its total requires.
WAVES = """\
h3%, м;В;ЮВ;Ю;ЮЗ;З;СВ
<0,5;15,8;4,98;10,2;6,83;10,7;7,32
0,5–1,0;8,72;0,38;1,38;1,51;0,95;2,32
1,1–1,5;0,34;0,004;0,02;0,01;0,05;0,05
1,6–2,0;0,03;—;—;—;—;—
Σ;24,9;5,36;11,6;8,35;11,6;9,69
"""
# Table П.3.7. Only the total of the north-west survives; it is spread here as the west is.
WIND = """\
from (m/s),1-4,5-9,10-15,16-20,>20
N,4.80,3.25,0.42,0.02,0.004
NE,5.28,6.55,2.19,0.29,0.02
E,5.70,8.45,5.82,1.29,0.27
SE,3.17,1.42,0.41,0.046,
S,3.47,2.23,0.39,0.014,
SW,3.85,3.50,1.05,0.098,
W,6.06,4.55,1.06,0.088,0.002
NW,7.01,5.26,1.23,0.10,0.002
calm,10.6,,,,
"""
DIFFRACTION = {"kd": 0, "kd_dirs": "SE:1 S:0.55 SW:0.85"}
"""Variant 4."""
FLEET = """\
name,share,cargo_wave,wave_dirs,service_days,auxiliary_days,ship_cost,day_cost
SK-400,0.07,0.38,SW:0.46,1.19,0.312,13600,3.76
Simon Bolivar,0.41,0.38,SW:0.46,1.226,0.333,13550,3.76
SK-150,0.52,0.29,SW:0.34,0.423,0.260,6700,1.96
"""
_LAYOUTS = [(0, 0.115, 0.029), (100, 0.11, 0.029), (200, 0.108, 0.029), (100, 0.065, 0.029), (250, 0.037, 0.032),
            (350, 0.032, 0.033)]  # fmt: skip
VARIANTS = "name,service_days,capital,length,p1,p2\n" + "".join(
    f"{rate} boxes v{number},{service},{capital},{length},{p1},{p2}\n"
    for rate, service, capital in ((667, 0.76, 8441), (336, 1.16, 4670))
    for number, (length, p1, p2) in enumerate(_LAYOUTS, 1)
)
VARIANT_COSTS = [2342, 2459, 2580, 2398, 2551, 2669, 2215, 2325, 2443, 2207, 2330, 2444]
"""Table П.3.16."""
LINES = """\
name,x,y,angle,slope,length
1,58.2,6.4,142,2,49
2,58.2,6.4,64,4,44
3,-70.4,3.6,128,3,34
4,-70.4,3.6,42,3,50
"""
MOORED_SHIP = {"loa": 138, "beam": 19.2, "windage": 1840, "rope": "nylon", "breaking": 360}
"""Example 2."""
SWAYING_SHIP = {
    "displacement": 135_000 / 9.8, "loa": 150, "beam": 17.3, "draught": 7.9, "metacentric_height": 3,
    "inertia": 650_000, "gravity_depth": 1.5, "depth": 14.5, "fender_stiffness": 6100, "line_stiffness": 25,
    "open_piled": True, "wave_length": 40, "fender_lever": 3,
}  # fmt: skip
"""Example 6, which does not print the fenders' lever."""
OIL_BERTH = {
    "arrivals_per_day": 1 / 2.64, "p_work_stopped": 0.191, "storm_days": 0.835, "run_days": 6000,
    "service_bounds": "1.05 1.16 1.21 1.25 1.28 1.31 1.34 1.37 1.39 1.42 1.44 1.46 1.48 1.50 1.52 1.53 1.55 1.57 1.61 "
                      "1.69 2.45",
}  # fmt: skip
"""Example 7."""


def written(folder, name, text, encoding="utf-8"):
    path = folder / name
    path.write_text(text, encoding=encoding)
    return path
