"""Pictures and RAW files."""

import struct
import zlib

from maps import *

AS_BYTES = ["--height-range", "0,255"]


def png_bytes(samples, bits, interlaced=False, extra=b""):
    """A grey PNG, written here because Pillow makes neither small depths nor interlacing."""

    def chunk(kind, data):
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    def line(row):
        digits = (row[:, None].astype(int) >> np.arange(bits - 1, -1, -1)) & 1
        return b"\0" + np.packbits(digits).tobytes()

    passes = [(0, 0, 8, 8), (0, 4, 8, 8), (4, 0, 8, 4), (0, 2, 4, 4), (2, 0, 4, 2), (0, 1, 2, 2), (1, 0, 2, 1)] if interlaced else [(0, 0, 1, 1)]
    data = b"".join(line(row) for y, x, down, across in passes for row in samples[y::down, x::across])
    header = struct.pack(">IIBBBBB", *samples.shape[::-1], bits, 0, 0, 0, interlaced)
    transparency = chunk(b"tRNS", extra) if extra else b""
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + transparency + chunk(b"IDAT", zlib.compress(data)) + chunk(b"IEND", b"")


@pytest.mark.parametrize("bits", [1, 2, 4, 8, 16])
@pytest.mark.parametrize("interlaced, transparent", [(False, b""), (True, b""), (False, b"\0\1")])
def test_png_of_every_depth(bits, interlaced, transparent):
    samples = HILLS >> (16 - bits)
    if transparent:  # Its one transparent value would be a void, so no sample has it.
        samples = np.where(samples == 1, 0, samples)
    Path("map.png").write_bytes(png_bytes(samples, bits, interlaced, transparent))
    check(samples, "map.png", "--height-range", f"0,{2**bits - 1}")


@pytest.mark.parametrize(
    "kind, mode, options",
    [("PNG", "P", {}), ("PNG", "LA", {}), ("PNG", "RGBA", {}), ("BMP", "L", {}), ("BMP", "RGB", {}), ("TGA", "L", {}), ("TGA", "RGB", {"rle": True}),
     ("TGA", "L", {"orientation": 1}), ("TGA", "P", {}), ("PPM", "L", {}), ("PPM", "RGB", {}), ("JPEG", "L", {"quality": 100}), ("JPEG", "RGB", {"quality": 100, "progressive": True})],
)
def test_a_picture_is_known_by_its_content_and_refused_when_cut_off(kind, mode, options):
    picture = Image.fromarray(BYTES).convert(mode)
    if "A" in mode:
        picture.putalpha(Image.fromarray(BYTES[::-1]))
    name = "höhe 地図 100%.TIF"
    picture.save(name, kind, **options)
    assert not says(check(BYTES, name, *AS_BYTES, tolerance=2 if kind == "JPEG" else 1e-3), "colour")
    assert "cut" in refusal(1, "info", cut_off(name, 0.99))


def test_a_damaged_png_is_not_taken_for_heights():
    Image.fromarray(BYTES).save("map.png", compress_level=0)
    data = bytearray(Path("map.png").read_bytes())
    data[3000] ^= 0x40
    Path("map.png").write_bytes(data)
    assert "damaged" in refusal(1, "info", "map.png")


def test_pgm_binary_and_text_with_comments_and_any_maximum():
    samples = METRES.astype(">u2")
    Path("binary").write_bytes(b"P5 # made here\n131 77\n#another\n4000\n" + samples.tobytes())
    Path("text").write_text("P2\r\n131#width\r\n77 4000\r\n" + "\r\n".join(map(str, samples.ravel())))
    for name in ("binary", "text"):
        check(METRES, name, "--height-range", "0,4000")
        assert "cut off" in refusal(1, "info", cut_off(name))


@pytest.mark.parametrize("metres", [METRES + 0.5, METRES - 1000, METRES / 64, 6 * METRES - 4000])
@pytest.mark.parametrize("encoding, offset, steps", [("Terrain-RGB", 10000, 10), ("Terrarium", 32768, 256)])
def test_web_tiles_are_recognised_and_decoded(metres, encoding, offset, steps):
    number = np.round((metres + offset) * steps).astype(int)
    save_png("tile.png", np.dstack([number >> 16, number >> 8, number]).astype(np.uint8))
    assert says(check(metres, "tile.png", tolerance=0.051), encoding)
    check(metres, "tile.png", "--encoding", encoding.lower(), tolerance=0.051)
    assert run_json("info", "tile.png", "--encoding", "grey", *AS_BYTES)["max"] <= 255


@pytest.mark.parametrize("red", [BYTES, 0 * BYTES, 100 + BYTES // 8])
def test_an_ordinary_colour_picture_loads_by_brightness(red):
    colours = np.dstack([red, BYTES // 2 + 9, BYTES])
    save_png("photo.png", colours)
    assert says(check(colours @ [0.299, 0.587, 0.114], "photo.png", *AS_BYTES, tolerance=0.501), "brightness")


def test_flips_and_nodata():
    save_png("map.png", BYTES)
    for flip, expected in {"x": BYTES[:, ::-1], "y": BYTES[::-1], "xy": BYTES[::-1, ::-1]}.items():
        check(expected, "map.png", *AS_BYTES, "--flip", flip)
    info = run_json("info", "map.png", *AS_BYTES, "--nodata", BYTES.min())
    assert (info["voids"], info["min"]) == ((BYTES == BYTES.min()).sum(), BYTES.min() + 1)


def test_smoothing_removes_steps_and_moves_nothing_by_more_than_half_of_one():
    true = HILLS / 2500
    save_png("map.png", np.round(true).astype(np.uint8))
    _, smooth = heights_of("map.png", *AS_BYTES, "--smooth")
    assert np.abs(smooth - np.round(true)).max() <= 0.5
    assert np.std(np.diff(smooth - true)) < np.std(np.diff(np.round(true) - true)) / 5


RAW_TYPES = {"u8": "u1", "u16le": "<u2", "u16be": ">u2", "i16le": "<i2", "i16be": ">i2", "f32le": "<f4", "f32be": ">f4"}


@pytest.mark.parametrize("kind", RAW_TYPES)
@pytest.mark.parametrize("part", [np.s_[:65, :65], np.s_[:, :], np.s_[:64, :128], np.s_[:64, :16]])
def test_raw_size_type_and_byte_order_are_inferred(kind, part):
    samples = {"u8": BYTES, "u1": HILLS, "i1": METRES - 1100, "f3": METRES + 0.25}[kind[:2]][part]
    samples.astype(RAW_TYPES[kind]).tofile("map.RAW")
    scale = {"u8": AS_BYTES, "u1": ["--height-range", "0,65535"]}.get(kind[:2], [])
    assert says(check(samples, "map.RAW", *scale), f"{samples.shape[1]}x{samples.shape[0]} {kind}")


@pytest.mark.parametrize("factor", [256, 257])
def test_raw_of_8_bit_data_widened_to_16(factor):
    (BYTES[:64, :64].astype("<u2") * factor).astype("<u2").tofile("map.raw")
    check(BYTES[:64, :64] * float(factor), "map.raw", "--height-range", "0,65535")


def test_raw_floats_from_0_to_1_get_a_scale():
    (HILLS / 65535).astype("<f4").tofile("map.r32")
    info = run_json("info", "map.r32")
    assert info["max"] - info["min"] > 20 and says(info, "--height-range")


def test_unclear_raw_gives_its_byte_count_and_the_options_that_settle_it():
    noise = np.random.default_rng(1).integers(0, 65536, (48, 100)).astype(">u2")
    noise.tofile("noise.raw")
    line = refusal(1, "info", "noise.raw")
    assert "9600 bytes" in line and "--raw-size" in line and "--raw-type" in line
    check(noise, "noise.raw", "--raw-size", "100x48", "--raw-type", "u16be", "--height-range", "0,65535")
    assert "9600 bytes" in refusal(1, "info", "noise.raw", "--raw-size", "100x47")


@pytest.mark.parametrize("size", [(2, 2), (17000, 600)])
def test_a_texture_of_any_size_is_draped_the_right_way_up(hills, size):
    corners = np.array([[[255, 0, 0], [0, 255, 0]], [[0, 0, 255], [255, 255, 0]]], np.uint8)
    Image.fromarray(corners).resize(size, Image.NEAREST).save("colours.png")
    picture = render(*hills, "--texture", "colours.png", "--eye", "0,330,0", "--target", "0,0,0", "--up", "0,0,-1", "--haze", 0)
    assert ((picture[[30, 150]][:, [95, 225]] > 80) == (corners > 0)).all()
