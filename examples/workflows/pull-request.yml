# Gates pull requests on new findings. Each push to main stores the report that they are compared with.
# Replace OWNER, and put in your compiler's build.
name: Fenceline

on:
  pull_request:
  merge_group:
  push:
    branches: [main]

permissions: {}

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  audit:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      checks: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false

      - name: Build your compiler
        run: echo "Replace this step with your compiler's build." && exit 1

      # Without a baseline the run says so, and every finding counts as new.
      - name: Fetch the report of the base
        uses: actions/cache/restore@v4
        with:
          path: baseline.json
          key: fenceline-baseline-${{ github.event.pull_request.base.sha || github.event.merge_group.base_sha || github.event.before }}
          restore-keys: fenceline-baseline-

      - id: fenceline
        uses: OWNER/fenceline@main
        with:
          ark-build: build # for clang or GCC: cc: build/bin/clang
          baseline: baseline.json

      - name: Make this report the next baseline
        id: keep
        if: ${{ !cancelled() && github.event_name == 'push' && steps.fenceline.outputs.report && steps.fenceline.outputs.verdict != 'error' }}
        run: cp fenceline-out/report.json baseline.json
      - if: ${{ !cancelled() && steps.keep.outcome == 'success' }}
        uses: actions/cache/save@v4
        with:
          path: baseline.json
          key: fenceline-baseline-${{ github.sha }}

      - if: ${{ always() && steps.fenceline.outputs.out }}
        uses: actions/upload-artifact@v4
        with:
          name: fenceline
          path: ${{ steps.fenceline.outputs.out }}
