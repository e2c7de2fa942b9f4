# Checks each commit, builds a binary for each platform, and packs them into one tarball.
name: build

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    strategy:
      matrix:
        node: [20, 22, 24]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - uses: actions/cache@v4
        with:
          path: ~/.cache/circle-coloring
          key: solvers-check-${{ hashFiles('native/solvers.json', 'native/cmake/*') }}
      - run: .ci/run

  # Linux x64, Linux arm64 and WebAssembly. The arm64 Node that checks one of them comes from Debian.
  release:
    runs-on: ubuntu-latest
    container: node:22-bookworm
    env:
      CIRCLE_COLORING_CACHE: /tmp/cache
    steps:
      - uses: actions/checkout@v4
      - uses: mamba-org/setup-micromamba@v2
      - uses: actions/cache@v4
        with:
          path: /tmp/cache/libraries
          key: solvers-release-${{ hashFiles('native/solvers.json', 'native/cmake/*', 'scripts/release/*') }}
      - run: command -v micromamba && .ci/run
      - uses: actions/upload-artifact@v4
        with:
          name: prebuild-release
          path: prebuilds

  binary:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: macos-latest
          - os: macos-15-intel
          - os: windows-latest
    runs-on: ${{ matrix.os }}
    env:
      MACOSX_DEPLOYMENT_TARGET: '11.0'
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - uses: actions/cache@v4
        with:
          path: ~/.cache/circle-coloring
          key: solvers-${{ matrix.os }}-${{ hashFiles('native/solvers.json', 'native/cmake/*', 'native/msvc/*') }}
      # Only a binary that solved a problem after a real install is kept.
      - run: npm run check:package
      - uses: actions/upload-artifact@v4
        with:
          name: prebuild-${{ matrix.os }}
          path: prebuilds

  pack:
    needs: [check, release, binary]
    # A platform that fails to build is left out, and its users get WebAssembly.
    if: ${{ !cancelled() && needs.check.result == 'success' && needs.release.result == 'success' }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - uses: actions/download-artifact@v4
        with:
          pattern: prebuild-*
          path: prebuilds
          merge-multiple: true
      - run: npm ci --ignore-scripts && npm run prepare && npm pack --ignore-scripts
      - uses: actions/upload-artifact@v4
        with:
          name: package
          path: '*.tgz'
