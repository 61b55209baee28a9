"""Writes samples/rolling-hills.png, the assignment's default heightmap: python3 tools/rolling_hills.py FILE"""

import math
import random
import sys

from PIL import Image

SAMPLES = 257
WAVES = 60
SEED = 10

Wave = tuple[float, float, float, float]  # Radians a map's side along x and along z, phase, and height.


def make_waves() -> list[Wave]:
    """From 1.5 to 18 crests across the map. Shorter waves are lower, so the ground rolls and is never jagged."""
    dice = random.Random(SEED)
    waves = []
    for index in range(WAVES):
        crests = 1.5 * 12 ** (index / WAVES)
        direction = dice.random() * math.tau
        rate = math.tau * crests
        waves.append((rate * math.cos(direction), rate * math.sin(direction), dice.random() * math.tau, crests**-1.25))
    return waves


def height_at(x: float, z: float, waves: list[Wave]) -> float:
    """x and z are from -0.5 to 0.5. The ground rises toward the rim, which hides the map's edge."""
    return sum(height * math.sin(a * x + b * z + phase) for a, b, phase, height in waves) + 9 * (x * x + z * z)


def main(file: str) -> None:
    waves = make_waves()
    steps = [index / (SAMPLES - 1) - 0.5 for index in range(SAMPLES)]
    heights = [height_at(x, z, waves) for z in steps for x in steps]
    lowest, span = min(heights), max(heights) - min(heights)
    picture = Image.new("I", (SAMPLES, SAMPLES))
    picture.putdata([round(65535 * (height - lowest) / span) for height in heights])
    picture.save(file)


if __name__ == "__main__":
    main(sys.argv[1])
