name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  wheels:
    strategy:
      matrix:
        os: [ubuntu-latest, ubuntu-24.04-arm, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      # Not `make wheel`: on Linux this builds against an old glibc, so that the wheel serves older systems.
      - uses: PyO3/maturin-action@v1
        with:
          args: --release --out dist
          manylinux: auto
      - uses: actions/upload-artifact@v6
        with:
          name: wheel-${{ matrix.os }}
          path: dist/*.whl

  headers:
    runs-on: ubuntu-latest
    # For its old glibc, so that the libraries serve older systems.
    container: rust:1-bookworm
    steps:
      - uses: actions/checkout@v6
      - run: make dist
      - run: cp include/twelvefold_lite.hpp target/dist
      - uses: actions/upload-artifact@v6
        with:
          name: headers
          path: |
            target/dist/twelvefold_lite.hpp
            target/dist/twelvefold_single.h
            target/dist/*.tar.gz

  draft:
    needs: [wheels, headers]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          path: files
          merge-multiple: true
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --draft --notes "See CHANGELOG.md." files/*
        env:
          GH_TOKEN: ${{ github.token }}
