# This workflow passes actionlint, but has not run on GitHub.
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
        # A Linux binary needs the glibc of the system that built it, so those are built in an older one.
        include:
          - { system: ubuntu-24.04, container: "ubuntu:22.04" }
          - { system: ubuntu-24.04-arm, container: "ubuntu:22.04" }
          - { system: windows-latest, container: "" }
          - { system: macos-latest, container: "" }
    runs-on: ${{ matrix.system }}
    container: ${{ matrix.container }}
    steps:
      - if: matrix.container != ''
        run: |
          apt-get update
          apt-get install --yes build-essential curl git libicu70 zlib1g-dev
          git config --system safe.directory "$GITHUB_WORKSPACE"
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      - run: eng/native artifacts/native-binaries
        shell: bash
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.system }}
          path: artifacts/native-binaries

  release:
    needs: native
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      - uses: actions/download-artifact@v8
        with:
          path: artifacts/native-binaries
          merge-multiple: true
      - run: eng/release artifacts/release artifacts/native-binaries
      - run: dotnet run --project src/GitSemver.Cli -- notes --brief --links > artifacts/notes.md
      - run: |
          prerelease=$(dotnet run --no-build --project src/GitSemver.Cli -- --format "{Prerelease}")
          latest=$(dotnet run --no-build --project src/GitSemver.Cli -- --format "{IsLatest}")
          gh release create "$GITHUB_REF_NAME" --verify-tag --notes-file artifacts/notes.md \
            --latest="$latest" ${prerelease:+--prerelease} artifacts/release/*
        env:
          GH_TOKEN: ${{ github.token }}
