# Splits one large audit over four machines. Only the merge job can write, and it runs none of the pull request's code.
# Replace OWNER, and put in your compiler's build.
name: Fenceline sharded

on:
  pull_request:
  merge_group:

permissions: {}

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  shard:
    runs-on: ubuntu-latest
    permissions:
      contents: read
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false

      - name: Build your compiler
        run: echo "Replace this step with your compiler's build." && exit 1

      - id: fenceline
        uses: OWNER/fenceline@main
        with:
          ark-build: build # for clang or GCC: cc: build/bin/clang
          count: 10000
          shard: ${{ matrix.shard }}/${{ strategy.job-total }}
          fail-on: error # the merge job gates

      - if: ${{ always() && steps.fenceline.outputs.report }}
        uses: actions/upload-artifact@v4
        with:
          name: shard-${{ matrix.shard }}
          path: ${{ steps.fenceline.outputs.report }}
          overwrite: true

  merge:
    needs: shard
    # It must run after a failed shard too: a skipped job counts as passed.
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    permissions:
      contents: read
      checks: write
      pull-requests: write
    steps:
      # For the config file.
      - uses: actions/checkout@v5
        with:
          persist-credentials: false

      - uses: actions/download-artifact@v5
        with:
          pattern: shard-*
          path: ${{ runner.temp }}/shards

      - id: fenceline
        uses: OWNER/fenceline@main
        with:
          command: merge
          paths: ${{ runner.temp }}/shards/**/report.json

      - if: ${{ always() && steps.fenceline.outputs.out }}
        uses: actions/upload-artifact@v4
        with:
          name: fenceline
          path: ${{ steps.fenceline.outputs.out }}
          overwrite: true
