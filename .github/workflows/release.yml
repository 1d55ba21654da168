# This workflow is checked against GitHub's schema, but has not run on GitHub.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  native:
    strategy:
      matrix:
        # A Linux binary needs the glibc of the system that built it, so those are the oldest on offer.
        system: [ubuntu-22.04, ubuntu-22.04-arm, windows-latest, macos-latest]
    runs-on: ${{ matrix.system }}
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: eng/native artifacts/native-binaries
        shell: bash
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.system }}
          path: artifacts/native-binaries

  release:
    needs: native
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - uses: actions/download-artifact@v4
        with:
          path: artifacts/native-binaries
          merge-multiple: true
      - run: eng/release artifacts/release artifacts/native-binaries
      - run: dotnet run --project src/GitSemver.Cli -- notes --brief --links > artifacts/notes.md
      - run: gh release create "$GITHUB_REF_NAME" --verify-tag --notes-file artifacts/notes.md artifacts/release/*
        env:
          GH_TOKEN: ${{ github.token }}
