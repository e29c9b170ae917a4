name: Build, test and package
on: [push, pull_request]
permissions:
  contents: write

jobs:
  hopstep:
    strategy:
      fail-fast: false
      matrix:
        include:
          - {os: ubuntu-latest, container: "debian:12", shell: bash}
          - {os: windows-latest, shell: "msys2 {0}"}
          - {os: macos-latest, shell: bash}
    runs-on: ${{ matrix.os }}
    container: ${{ matrix.container }}
    defaults:
      run:
        shell: ${{ matrix.shell }}
    steps:
      - uses: actions/checkout@v4
      - if: runner.os == 'Windows'
        uses: msys2/setup-msys2@v2
        with: {msystem: UCRT64, update: true}
      # Without an argument it would wait for someone to close the window.
      - run: ./run run lesson:dijkstra
      - run: ./run test
      - run: ./run package
      - if: github.ref_type == 'tag'
        uses: softprops/action-gh-release@v2
        with:
          files: |
            build/hopstep-[0-9]*
            build/hopstep_[0-9]*
