name: CI
on: [push, pull_request]
permissions:
  contents: read

jobs:
  # It also makes the zip for Windows, and the web pages.
  linux:
    runs-on: ubuntu-latest
    container:
      image: debian:12
      volumes: ["/usr/share/miniconda:/usr/share/miniconda"]  # The runner's conda installs Emscripten.
    steps:
      - run: echo /usr/share/miniconda/condabin >> "$GITHUB_PATH"
      - uses: actions/checkout@11d5960a326750d5838078e36cf38b85af677262 # v4.4.0
      - uses: actions/cache@0057852bfaa89a56745cba8c7296529d2fc39830 # v4.3.0
        with:
          path: ~/.cache/vantage-build
          key: build-${{ github.sha }}
          restore-keys: build-
      - run: .ci/run --thorough
      - run: apt-get install -y --no-install-recommends file && cd build && cpack
      - uses: actions/upload-artifact@ea165f8d65b6e75b540449e92b4886f43607fa02 # v4.6.2
        with:
          name: linux
          path: |
            build/vantage*.deb
            build/vantage*.tar.gz
          if-no-files-found: error
      - uses: actions/upload-artifact@ea165f8d65b6e75b540449e92b4886f43607fa02 # v4.6.2
        with:
          name: windows
          path: build-windows/vantage-*-windows.zip
          if-no-files-found: error
      - uses: actions/upload-artifact@ea165f8d65b6e75b540449e92b4886f43607fa02 # v4.6.2
        with:
          name: web
          path: build-web/*.html
          if-no-files-found: error

  # CMake downloads every library, and builds for both kinds of processor. The runner has no OpenGL 3.3, so only
  # the unit tests run.
  macos:
    runs-on: macos-latest
    steps:
      - uses: actions/checkout@11d5960a326750d5838078e36cf38b85af677262 # v4.4.0
      - uses: actions/setup-python@a26af69be951a213d495a4c3e4e4022e16d87065 # v5.6.0
        with:
          python-version: "3.12"
      - run: python -m pip install -r cmake/glad-requirements.txt
      - run: >
          cmake -B build -DVANTAGE_PORTABLE=ON -DVANTAGE_TESTS=ON
          -DCMAKE_OSX_ARCHITECTURES="arm64;x86_64" -DCMAKE_OSX_DEPLOYMENT_TARGET=12.0
      - run: cmake --build build --parallel 3
      - run: ctest --test-dir build --output-on-failure -R unit
      - run: cd build && cpack
      - uses: actions/upload-artifact@ea165f8d65b6e75b540449e92b4886f43607fa02 # v4.6.2
        with:
          name: macos
          path: build/vantage-*-macos.tar.gz
          if-no-files-found: error

  msvc:
    runs-on: windows-latest
    steps:
      - uses: actions/checkout@11d5960a326750d5838078e36cf38b85af677262 # v4.4.0
      - uses: actions/setup-python@a26af69be951a213d495a4c3e4e4022e16d87065 # v5.6.0
        with:
          python-version: "3.12"
      - run: python -m pip install -r cmake/glad-requirements.txt
      - run: cmake -B build -DVANTAGE_PORTABLE=ON -DVANTAGE_TESTS=ON
      - run: cmake --build build --config Release --parallel
      - run: ctest --test-dir build --build-config Release --output-on-failure -R unit

  release:
    if: startsWith(github.ref, 'refs/tags/')
    needs: [linux, macos]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
    steps:
      - uses: actions/download-artifact@d3f86a106a0bac45b974a628896c90dbdf5c8093 # v4.3.0
        with:
          path: packages
          merge-multiple: true
      - run: gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
      - run: gh release upload "$GITHUB_REF_NAME" packages/* --clobber

  # In the repository's settings, Pages must have GitHub Actions as its source.
  pages:
    if: github.event_name == 'push' && github.ref_name == github.event.repository.default_branch
    needs: linux
    runs-on: ubuntu-latest
    concurrency: pages
    environment: github-pages
    permissions:
      pages: write
      id-token: write
    steps:
      - uses: actions/download-artifact@d3f86a106a0bac45b974a628896c90dbdf5c8093 # v4.3.0
        with:
          name: web
          path: site
      - run: cp site/vantage.html site/index.html
      - uses: actions/upload-pages-artifact@56afc609e74202658d3ffba0e8f6dda462b719fa # v3.0.1
        with:
          path: site
      - uses: actions/deploy-pages@d6db90164ac5ed86f2b6aed7e0febac5b3c0c03e # v4.0.5
