# Builds all that a release ships. For a tag, it also drafts the release. See docs/archive.md.
name: Release
on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  platform:
    name: ${{ matrix.name }}
    runs-on: ${{ matrix.runner }}
    strategy:
      fail-fast: false
      matrix:
        # An old Linux gives programs that run on the newer ones too.
        include:
          - { name: linux-x86_64, runner: ubuntu-22.04 }
          - { name: linux-aarch64, runner: ubuntu-22.04-arm }
          - { name: macos-x86_64, runner: macos-15-intel }
          - { name: macos-aarch64, runner: macos-15 }
          - { name: windows-x86_64, runner: windows-2025, suffix: .exe }
    env:
      FOLDER: cubicert-${{ matrix.name }}
      SUFFIX: ${{ matrix.suffix }}
      # Then the programs need no runtime to be installed.
      CARGO_TARGET_X86_64_PC_WINDOWS_MSVC_RUSTFLAGS: -Ctarget-feature=+crt-static
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - run: rustup toolchain install stable --profile minimal --no-self-update && rustup default stable

      - name: Build the programs
        run: |
          cargo build --release --locked -p cubicert-kernel -p cubicert-checker --bins
          mkdir dist "$FOLDER"
          cp "target/release/certify$SUFFIX" "target/release/check$SUFFIX" README.md LICENSE-* "$FOLDER"
          if [ -n "$SUFFIX" ]; then
            python -m zipfile --create "dist/$FOLDER.zip" "$FOLDER"
          else
            tar czf "dist/$FOLDER.tar.gz" "$FOLDER"
          fi
      - name: Try the programs
        run: |
          "$FOLDER/certify" class-group --input examples/paper/jobs.csv -o paper.cert
          "$FOLDER/check" --expect examples/paper/expected.csv paper.cert
          for file in tests/frozen/*.cert; do
            "$FOLDER/check" --assume-grh --json "$file" | cmp - "${file%.cert}.json"
          done
          # On Linux the wheel is built in a container, whose C library is older.
          rm -rf target

      - name: Build the wheel
        uses: PyO3/maturin-action@v1
        with:
          args: --release --locked --out dist
          manylinux: auto
      - name: Try the wheel
        run: |
          python -m pip install --no-index dist/*.whl
          python -I -c "import cubicert; assert cubicert.class_group(disc=-3299).sylow == [9, 3]"
          check --expect examples/paper/expected.csv paper.cert

      - uses: actions/upload-artifact@v5
        with:
          name: ${{ matrix.name }}
          path: dist
          if-no-files-found: error

  portable:
    name: The page and the sources
    runs-on: ubuntu-24.04
    env:
      CHROMIUM: /usr/bin/google-chrome
    steps:
      - uses: actions/checkout@v6
      - run: rustup toolchain install stable --profile minimal --no-self-update && rustup default stable
      - uses: PyO3/maturin-action@v1
        with:
          command: sdist
          args: --out dist
      - run: scripts/bundle-checker dist
      - run: scripts/check-web && cp target/web/check.html dist
      - uses: actions/upload-artifact@v5
        with:
          name: portable
          path: dist
          if-no-files-found: error

  draft:
    name: Draft the release
    if: github.ref_type == 'tag'
    needs: [platform, portable]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
    steps:
      - uses: actions/download-artifact@v6
        with:
          merge-multiple: true
      - name: Compare the tag with the version that was built
        run: ls "cubicert-check-${GITHUB_REF_NAME#v}.tar.gz"
      - run: |
          sha256sum -- cubicert* check.html > SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --draft --verify-tag --notes "" -- *
