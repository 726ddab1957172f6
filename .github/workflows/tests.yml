# Runs the README's tests on Linux, macOS and Windows. The full checks are in .ci/run, which needs Debian or Ubuntu.
#
# This workflow has never run. It passes actionlint, but the tests have so far been run on Linux only.
name: Tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
      - run: rustup toolchain install stable --profile minimal --no-self-update
      - run: cargo +stable test --workspace --locked --no-fail-fast
