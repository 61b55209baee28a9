"""Writes one lopsided map in many forms, and checks that it is read back the same."""

import subprocess
import zipfile

import numpy as np
import pytest

from harness import *

METRES = np.round(HILLS / 50).astype(np.float64) + 500  # Whole numbers, from about 750 to 1500.
BYTES = (HILLS >> 8).astype(np.uint8)


def heights_of(*arguments):
    """What info says, and the height that it gives at every sample."""
    info = run_json("info", *arguments)
    rows, cols = np.mgrid[0 : info["height"], 0 : info["width"]]
    positions = np.stack([cols - (info["width"] - 1) / 2, rows - (info["height"] - 1) / 2], -1) * info["cell_size"]
    np.savetxt("probes.csv", positions.reshape(-1, 2), delimiter=",")
    return info, np.array(run("info", *arguments, "--probe-file", "probes.csv").split(), float).reshape(rows.shape)


def check(expected, *arguments, tolerance=1e-3):
    info, heights = heights_of(*arguments)
    assert heights.shape == expected.shape and np.abs(heights - expected).max() <= tolerance
    return info


def says(info, words):
    return any(words in notice for notice in info["notices"])


def ascii_grid(samples=METRES, corner=(500000, 5000000), cell=30, nodata=-9999):
    height, width = samples.shape
    header = f"ncols {width}\nnrows {height}\nxllcorner {corner[0]}\nyllcorner {corner[1]}\ncellsize {cell}\nNODATA_value {nodata}\n"
    return header + "".join(" ".join(f"{value:.2f}" for value in row) + "\n" for row in samples)


def gis_file(name, options="", samples=METRES, crs="EPSG:32632", **grid):
    """Written by GDAL's own tool."""
    Path("source.asc").write_text(ascii_grid(samples, **grid))
    subprocess.run(["gdal_translate", "-q", *(["-a_srs", crs] if crs else []), *options.split(), "source.asc", name], check=True)
    Path("source.asc").unlink()
    return name


def zipped(name, *files, **renamed):
    with zipfile.ZipFile(name, "w", zipfile.ZIP_DEFLATED) as archive:
        for inside, file in [*zip(files, files), *renamed.items()]:
            archive.writestr(inside, Path(file).read_bytes())
    return name


def cut_off(name, share=0.7):
    data = Path(name).read_bytes()
    Path(name).write_bytes(data[: int(len(data) * share)])
    return name


needs_gdal = pytest.mark.skipif(os.environ.get("VANTAGE_HAS_GDAL") == "0", reason="built without GDAL")
