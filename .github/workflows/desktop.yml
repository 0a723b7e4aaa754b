name: Desktop

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  installers:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - run: npx --no install-electron
      - name: Run the smoke test in Electron
        env:
          # The test then fails, rather than being skipped, if Electron cannot be had.
          REQUIRE_ELECTRON: "1"
        run: ${{ runner.os == 'Linux' && 'xvfb-run --auto-servernum' || '' }} npx vitest run test/doors/electron.test.ts
      - name: Build the installers
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: "false"
          # A .deb must name a home page.
          HOMEPAGE: ${{ github.server_url }}/${{ github.repository }}
        run: npm run installers -- --config.extraMetadata.homepage="$HOMEPAGE"
      - uses: actions/upload-artifact@v4
        with:
          name: camwright-${{ runner.os }}
          if-no-files-found: error
          path: |
            dist/*.exe
            dist/*.dmg
            dist/*.deb
            dist/*.AppImage
