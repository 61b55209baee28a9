import subprocess

import pytest

from desktop import App


@pytest.fixture(scope="session")
def display():
    server = subprocess.Popen(["Xvfb", "-displayfd", "1", "-screen", "0", "1400x900x24", "-nolisten", "tcp", "-noreset"],
                              stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
    yield ":" + server.stdout.readline().strip()
    server.terminate()
    server.wait()


@pytest.fixture
def start(display, monkeypatch, empty_working_folder):
    """Opens the window. Each one must later quit with status 0, which it does not after a GL error."""
    monkeypatch.setenv("DISPLAY", display)
    apps = []

    def open_window(*arguments, **options):
        apps.append(App(arguments, **options))
        return apps[-1]

    yield open_window
    for app in apps:
        app.quit()
