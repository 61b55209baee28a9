"""A server of Terrarium tiles on loopback, for a made-up Earth. It can be made to answer badly."""

import io
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import numpy as np
from PIL import Image


def earth(longitude, latitude):
    """Metres. It has hills a few kilometres wide, and is smooth across the date line."""
    return 1500 + 400 * np.sin(np.radians(longitude) * 6000) + 300 * np.cos(np.radians(latitude) * 9000)


def tile_png(heights_at, zoom, x, y):
    rows, cols = (np.mgrid[0:256, 0:256] + 0.5) / 256
    latitude = np.degrees(np.arctan(np.sinh(np.pi * (1 - 2 * (y + rows) / 2**zoom))))
    value = np.round((heights_at((x + cols) / 2**zoom * 360 - 180, latitude) + 32768) * 256).astype(int)
    data = io.BytesIO()
    Image.fromarray(np.dstack([value >> 16, value >> 8, value]).astype(np.uint8)).save(data, "PNG", compress_level=1)
    return data.getvalue()


def send(reply, body, status=200, length=None):
    reply.send_response(status)
    reply.send_header("Content-Length", length or len(body))
    reply.end_headers()
    reply.wfile.write(body)


class TileServer:
    """`answer(reply, png, tile)` may be replaced. `asked` lists each request's zoom, x and y."""

    def __init__(self):
        self.asked, self.heights_at = [], earth
        self.answer = lambda reply, png, tile: send(reply, png)
        owner = self

        class Handler(BaseHTTPRequestHandler):
            def do_GET(self):
                tile = tuple(map(int, self.path.removesuffix(".png").split("/")[1:]))
                owner.asked.append(tile)
                try:
                    owner.answer(self, tile_png(owner.heights_at, *tile), tile)
                except ConnectionError:
                    pass  # It was cancelled.

            def log_message(self, *_):
                pass

        self.server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        self.option = ["--tile-url", f"http://127.0.0.1:{self.server.server_port}/{{z}}/{{x}}/{{y}}.png"]
        threading.Thread(target=self.server.serve_forever, args=[0.01], daemon=True).start()

    def stop(self):
        self.server.shutdown()
        self.server.server_close()


def write_gpx(name, *segments):
    """Each segment is of longitudes and latitudes."""
    fixes = ["".join(f'<trkpt lat="{lat:.7f}" lon="{lon:.7f}"/>' for lon, lat in each) for each in segments]
    with open(name, "w") as file:
        file.write("<gpx><trk>" + "".join(f"<trkseg>{each}</trkseg>" for each in fixes) + "</trk></gpx>")
    return name
