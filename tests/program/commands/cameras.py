"""Students' cameras, sound and not, written apart from the program's."""

from dataclasses import dataclass

import numpy as np
from PIL import Image

from harness import ROOT

COLUMNS = "t,x,y,z,fx,fy,fz,ux,uy,uz"
# Each planted bug, and the name that it must be given.
BUGS = {
    "level": "no-height", "transposed": "lookup-transposed", "rows-flipped": "lookup-flipped",
    "columns-flipped": "lookup-flipped", "plus-half": "half-texel", "minus-half": "half-texel",
    "as-texture": "half-texel", "rounded": "nearest-sample", "truncated": "nearest-sample", "halved": "height-scale",
    "unscaled": "height-scale", "below": "underground", "no-eye": "underground", "no-pitch": "no-pitch",
    "pitch-sign": "pitch-sign", "no-roll": "no-roll", "roll-sign": "roll-sign", "world-up": "not-orthonormal",
    "long-gaze": "not-orthonormal",
}


@dataclass
class Ground:
    heights: np.ndarray
    cell: np.ndarray

    @property
    def last(self):
        return np.array(self.heights.shape[::-1]) - 1

    @property
    def half(self):
        return self.last * self.cell / 2

    def at(self, places, blend="triangles", bug=None):
        sample = (places + self.half) / self.cell
        sample = {
            "transposed": sample[:, ::-1], "rows-flipped": sample * [1, -1] + self.last * [0, 1],
            "columns-flipped": sample * [-1, 1] + self.last * [1, 0], "plus-half": sample + 0.5,
            "minus-half": sample - 0.5, "as-texture": sample / self.last * (self.last + 1) - 0.5,
            "rounded": np.round(sample), "truncated": np.floor(sample),
        }.get(bug, sample).clip(0, self.last)
        corner = np.minimum(sample.astype(int), self.last - 1)
        (u, v), (col, row) = (sample - corner).T, corner.T
        nw, ne, sw, se = (self.heights[row + south, col + east] for south in (0, 1) for east in (0, 1))
        twist = {"bilinear": u * v, "triangles": np.minimum(u, v), "other-diagonal": np.maximum(u + v - 1, 0)}[blend]
        scale = {"halved": 0.5, "unscaled": 1 / 60}.get(bug, 1)
        return scale * (nw + u * (ne - nw) + v * (sw - nw) + twist * (nw - ne - sw + se))


def starter_ground():
    return Ground(np.asarray(Image.open(ROOT / "samples/rolling-hills.png")) / 65535 * 60, np.array([500 / 256] * 2))


def unit(vectors):
    return vectors / np.linalg.norm(vectors, axis=1, keepdims=True)


def tilted(forward, up, angle):
    return np.cos(angle) * forward + np.sin(angle) * up, np.cos(angle) * up - np.sin(angle) * forward


def lagging(values, times, lag, kind):
    if lag == 0:
        return values
    if kind == "window":
        rows = max(round(2 * lag / np.diff(times).mean()), 1)
        return np.convolve(np.r_[[values[0]] * (rows - 1), values], np.ones(rows) / rows, "valid")
    result = [values[0]]
    for value, kept in zip(values[1:].tolist(), np.exp(-np.diff(times) / lag).tolist()):
        result.append(value + (result[-1] - value) * kept)
    return lagging(np.array(result), times, lag / 2, "once") if kind == "twice" else np.array(result)


def drive(ground, seed, bug=None, seconds=None, **chosen):
    """A row for each frame. The seed chooses the route, and whatever is not given of a sound camera's ways."""
    dice = np.random.default_rng(seed)
    cell = ground.cell.mean()
    way = {
        "blend": dice.choice(["triangles", "bilinear", "other-diagonal"]), "eye": dice.uniform(0.5, 4) * cell,
        "reach": np.exp(dice.uniform(np.log(0.3), np.log(5))) * cell, "ahead": dice.choice([0, 0, 1]),
        "height_lag": dice.choice([0, 0, 0.08, 0.25]), "lean_lag": dice.choice([0, 0.15, 0.4]),
        "smoothing": dice.choice(["once", "twice", "window"]), "tilt": dice.choice([0, 0, -0.2]),
        "on_wheels": dice.random() < 0.2, "is_straight": dice.random() < 0.25, **chosen,
    }
    fps = dice.choice([20, 30, 60])
    times = np.cumsum(dice.uniform(0.8, 1.2, int((seconds or dice.uniform(15, 40)) * fps))) / fps
    along = times / 40 * dice.uniform(0.7, 1)
    start, phases = dice.uniform(0, 2 * np.pi), dice.uniform(0, 2 * np.pi, 2)
    if way["is_straight"]:
        places = np.outer(1.6 * along - 0.8, [np.cos(start), np.sin(start)]) * ground.half
    else:
        places = 0.7 * np.sin(np.outer(along, dice.uniform(2, 4, 2)) + phases[0] + [0, 1.5]) * ground.half
    gaze = unit(np.gradient(places, axis=0))
    side = gaze[:, ::-1] * [-1, 1]

    def height(offset=0):
        return ground.at(places + offset, way["blend"], bug)

    def slope(direction):
        middle = way["ahead"] * way["reach"] * gaze
        rise = height(middle + way["reach"] * direction) - height(middle - way["reach"] * direction)
        return lagging(rise / (2 * way["reach"]), times, way["lean_lag"], way["smoothing"])

    under = (height(0.7 * cell * gaze) + height(-0.7 * cell * gaze)) / 2 if way["on_wheels"] and not bug else height()
    y = lagging(under, times, way["height_lag"], way["smoothing"]) + way["eye"] * {"below": -1, "no-eye": 0}.get(bug, 1)
    climb = slope(gaze) * {"no-pitch": 0, "pitch-sign": -1}.get(bug, 1)
    bank = slope(side) * {"no-roll": 0, "roll-sign": -1}.get(bug, 1)
    forward = unit(np.c_[gaze[:, 0], climb, gaze[:, 1]])
    up = unit(np.cross(np.c_[side[:, 0], bank, side[:, 1]], forward))
    forward, up = tilted(forward, up, way["tilt"])
    if bug == "level":
        y[:] = y[0]
    if bug == "world-up":
        up[:] = [0, 1, 0]
    return np.c_[times, places[:, 0], y, places[:, 1], forward * (1.1 if bug == "long-gaze" else 1), up]


def save_log(name, rows, decimals=6):
    np.savetxt(name, rows, f"%.{decimals}f", ",", header=COLUMNS, comments="")
