"""The views that docs/performance.md gives its figures for."""

ISLAND = ["--fov", "50", "--eye", "4848,34,-2832", "--target", "0,0,-1000"]

# LearnOpenGL's tutorial map, with --cell-size 1 --height-range -16,48. The high view is that tutorial's own.
ICELAND_SAMPLES = (2624, 1756)
ICELAND_LENS = ["--fov", "45", "--near", ".5", "--far", "10000"]
ICELAND = {
    "low": [*ICELAND_LENS, "--eye", "-300,33.16,200", "--target", "-214.7,15.76,150.8"],
    "high": [*ICELAND_LENS, "--eye", "67,627.5,169.9", "--target", "21.4,560.1,111.8"],
}
