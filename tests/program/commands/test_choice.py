"""Of several grids in a file or an archive, the heights are chosen."""

import struct
from pathlib import Path

import numpy as np
import pytest

from harness import refusal
from maps import BYTES, METRES, check, needs_gdal, says

CODES = 10.0 + BYTES // 32
SLOPES = 10 * np.hypot(*np.gradient(METRES))
AXES = {"y": 5e6 + 30.0 * np.arange(METRES.shape[0]), "x": 5e5 + 30.0 * np.arange(METRES.shape[1])}


def save_netcdf(name, **grids):
    """In the classic format, south first, and with axes that have no attributes, as GMT and xarray write it."""

    def named(text, *numbers):
        return struct.pack(f">I{(len(text) + 3) // 4 * 4}s{len(numbers)}I", len(text), text.encode(), *numbers)

    variables = [(key, [axis], AXES[key]) for axis, key in enumerate(AXES)]
    variables += [(key, [0, 1], grid[::-1]) for key, grid in grids.items()]

    def header(start):
        parts = [b"CDF\1", struct.pack(">3I", 0, 10, 2), *(named(key, len(axis)) for key, axis in AXES.items()),
                 struct.pack(">4I", 0, 0, 11, len(variables))]
        for key, axes, values in variables:
            parts.append(named(key, len(axes), *axes, 0, 0, 6, 8 * values.size, start))
            start += 8 * values.size
        return b"".join(parts)

    Path(name).write_bytes(header(len(header(0))) + b"".join(each[2].astype(">f8").tobytes() for each in variables))
    return name


@needs_gdal
def test_a_gmt_grid_keeps_its_spacing_and_its_north():
    assert check(METRES, save_netcdf("a.grd", z=METRES))["cell_size"] == [30, 30]


@needs_gdal
@pytest.mark.parametrize("grids", [
    {"source_id": METRES + 7, "bathymetry": METRES}, {"a": CODES, "b": SLOPES, "c": METRES}, {"z": CODES, "b": METRES}])
def test_a_variable_is_chosen_by_name_and_content_or_by_the_user(grids):
    info = check(METRES, save_netcdf("a.nc", **grids))
    first = next(iter(grids))
    assert says(info, "--layer") and says(info, f"not from {first}")
    check(grids[first], "a.nc", "--layer", first.upper())
    assert first in refusal(1, "info", "a.nc", "--layer", "nothing")
