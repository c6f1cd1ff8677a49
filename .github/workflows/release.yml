# Builds and tests each platform. On main, changesets opens a pull request with the next versions;
# once that is merged, the tarballs are published.
name: Build and release

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { target: linux-x64, runner: ubuntu-22.04, shell: bash }
          - { target: linux-arm64, runner: ubuntu-22.04-arm, shell: bash }
          - { target: darwin-x64, runner: macos-15-intel, shell: bash }
          - { target: darwin-arm64, runner: macos-15, shell: bash }
          - { target: win32-x64, runner: windows-2025, shell: 'msys2 {0}', msystem: CLANG64 }
          - { target: win32-arm64, runner: windows-11-arm, shell: 'msys2 {0}', msystem: CLANGARM64 }
    runs-on: ${{ matrix.runner }}
    defaults:
      run:
        shell: ${{ matrix.shell }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20 }
      - if: matrix.msystem
        uses: msys2/setup-msys2@v2
        with:
          msystem: ${{ matrix.msystem }}
          path-type: inherit
          install: make
          pacboy: clang:p cmake:p ninja:p gmp:p
      - if: matrix.target == 'linux-x64'
        uses: Jimver/cuda-toolkit@v0.2.27
        with: { cuda: 13.0.0, method: network, sub-packages: '["nvcc", "cudart-dev"]' }
      - run: npm test
      - if: matrix.target == 'linux-x64'
        run: npm run lint && npm run test:native && npm run test:install
      - run: npm run pack
      # Only one machine needs to supply the packages that are the same everywhere.
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.target }}
          path: release/*${{ matrix.target != 'linux-x64' && matrix.target || '' }}*.tgz

  release:
    if: github.event_name == 'push'
    needs: build
    runs-on: ubuntu-24.04
    permissions: { contents: write, pull-requests: write }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20 }
      - uses: actions/download-artifact@v4
        with: { path: release, merge-multiple: true }
      - run: npm run changeset -- --version
      - uses: changesets/action@v1
        with:
          version: npm run changeset -- version
          publish: node tools/run.mjs publish
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
