"""Bad input gets one line that names the cause."""

import os

import pytest

from harness import *


@pytest.mark.parametrize(
    "arguments, cause",
    [
        ("--fov 180", "--fov"),
        ("--fov nan", "--fov"),
        ("--fov 0", "--fov"),
        ("--near 0", "--near"),
        ("--near 10 --far 10", "less than far"),
        ("--far inf", "--far"),
        ("--size 0x100", "--size"),
        ("--size 100", "--size"),
        ("--size 60000x10", "driver"),
        ("--viewport 0,0,0,10", "--viewport"),
        ("--viewport 0,0,10.5,10", "whole"),
        ("--depth-range 0,2", "--depth-range"),
        ("--depth-range 0.5,0.5", "--depth-range"),
        ("--eye 1,2,3", "target"),
        ("--eye 1,2,3 --target 1,2,3", "differ"),
        ("--eye 0,9,0 --target 0,0,0", "parallel"),
        ("--cell-size 0", "--cell-size"),
        ("--cell-size 1,2,3", "--cell-size"),
        ("--height-range 9,1", "lower"),
        ("--position 1e6,0", "on the map"),
        ("--eye-height -1", "--eye-height"),
        ("--lod-error -1", "--lod-error"),
        ("--mode swim", "drive, fly, orbit"),
        ("--no-such-option", "--help"),
    ],
)
def test_an_invalid_value_is_wrong_usage(arguments, cause):
    assert cause in refusal(2, "render", "-o", "x.png", *arguments.split())
    assert os.listdir() == []


def test_a_missing_file_is_named():
    assert "absent.png: no such file" in refusal(1, "info", "absent.png")
