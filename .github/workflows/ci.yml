name: CI
on: [push, pull_request]
permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 90
    steps:
      # Without git the checkout is no repository, and the linters list their files with it.
      - run: apt-get update && apt-get install -y --no-install-recommends ca-certificates git
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: bash .ci/run

  macos:
    runs-on: macos-14
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - run: brew install meson pkgconf cmocka libpng freetype fontconfig utf8proc
      - run: meson setup build -Dtests=enabled -Dfit=disabled
      - run: meson compile -C build
      - run: meson test -C build --print-errorlogs
      - run: scripts/package-macos dist -Dfit=disabled
      - uses: actions/upload-artifact@v4
        with:
          name: platen-macos
          path: dist/*.pkg
