# This workflow passes actionlint, but has not run on GitHub.
name: Test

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
        include:
          - { system: ubuntu-latest, command: .ci/run }
          - { system: windows-latest, command: dotnet test }
          - { system: macos-latest, command: dotnet test }
    runs-on: ${{ matrix.system }}
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      - if: runner.os == 'Linux'
        run: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0 # the workflow tests make a network namespace
      - if: runner.os == 'Linux'
        uses: mamba-org/setup-micromamba@v2
      - run: ${{ matrix.command }}
        shell: bash
