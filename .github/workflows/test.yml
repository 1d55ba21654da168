# This workflow is checked against GitHub's schema, but has not run on GitHub.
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
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: ${{ matrix.command }}
        shell: bash
