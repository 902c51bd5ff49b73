# Fuzzes every night from where the last night stopped, and keeps one issue for each finding.
# Replace OWNER, and put in your compiler's build.
name: Fenceline nightly

on:
  schedule:
    - cron: "17 2 * * *"
  workflow_dispatch:

permissions: {}

concurrency:
  group: ${{ github.workflow }}

jobs:
  fuzz:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      issues: write
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false

      - name: Build your compiler
        run: echo "Replace this step with your compiler's build." && exit 1

      - uses: actions/cache/restore@v4
        with:
          path: .fenceline/corpus
          key: fenceline-corpus-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: fenceline-corpus-

      - id: fenceline
        uses: OWNER/fenceline@main
        with:
          command: fuzz
          ark-build: build # for clang or GCC: cc: build/bin/clang
          time: 1h
          seed: ${{ github.run_number }}
          corpus: .fenceline/corpus
          fail-on: violation
          publish: issues

      # A step of its own, because actions/cache saves nothing when the job fails.
      - if: ${{ always() && steps.fenceline.outcome != 'skipped' }}
        uses: actions/cache/save@v4
        with:
          path: .fenceline/corpus
          key: fenceline-corpus-${{ github.run_id }}-${{ github.run_attempt }}

      - if: ${{ always() && steps.fenceline.outputs.out }}
        uses: actions/upload-artifact@v4
        with:
          name: fenceline
          path: ${{ steps.fenceline.outputs.out }}
