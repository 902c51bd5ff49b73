# Fuzzes a C compiler on four machines every week, joins what they found, and keeps one issue for each finding.
# Replace OWNER, and put in your compiler's build.
name: Fenceline hunt

on:
  schedule:
    - cron: "17 2 * * 6"
  workflow_dispatch:

permissions: {}

concurrency:
  group: ${{ github.workflow }}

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

      - uses: actions/cache/restore@v4
        with:
          path: corpus
          key: fenceline-hunt-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: fenceline-hunt-

      - id: fenceline
        uses: OWNER/fenceline@main
        with:
          command: fuzz
          cc: build/bin/clang
          time: 1h
          vary: level,features
          seed: ${{ github.run_number }}
          shard: ${{ matrix.shard }}/${{ strategy.job-total }}
          corpus: corpus
          fail-on: error # the merge job reports

      - if: ${{ always() && steps.fenceline.outputs.report }}
        uses: actions/upload-artifact@v4
        with:
          name: shard-report-${{ matrix.shard }}
          path: ${{ steps.fenceline.outputs.report }}
          overwrite: true

      - if: ${{ always() && steps.fenceline.outputs.report }}
        uses: actions/upload-artifact@v4
        with:
          name: shard-corpus-${{ matrix.shard }}
          path: corpus
          overwrite: true

  merge:
    needs: shard
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    permissions:
      contents: read
      issues: write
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
          paths: ${{ runner.temp }}/shards
          corpus: corpus
          fail-on: violation
          publish: issues

      - if: ${{ always() && steps.fenceline.outputs.report }}
        uses: actions/cache/save@v4
        with:
          path: corpus
          key: fenceline-hunt-${{ github.run_id }}-${{ github.run_attempt }}
