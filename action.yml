name: Fenceline
description: Catch an optimising compiler breaking memory-consistency rules, and review the findings inline.
branding:
  icon: shield
  color: orange

inputs:
  command:
    description: "What to run: audit, check, fuzz, reduce, sanitizers or merge."
    default: audit
  paths:
    description: The tests, logs or reports to read, one path or glob on each line.
  flags:
    description: Flags for the compiler, quoted as in a shell. Nothing is expanded.
  ark-build:
    description: "The ARK build to audit, with bin/ark_asm and bin/ark_aot. Default: ARK_BUILD."
  cc:
    description: "The clang or GCC command to audit. Default: CC, else the first of cc, gcc and clang."
  dumps:
    description: Read recorded ARK dumps from this folder, and run no compiler.
  arch:
    description: "The architecture to compile for: arm64 or x86_64. Default: arm64 for ARK, the compiler's own for C."
  mode:
    description: "How ARK compiles: aot, jit, osr or bytecode, with commas between several. Default: aot."
  model:
    description: "The memory model: jmm, c11 or strict. Default: jmm for ARK, c11 for C."
  targets:
    description: "The optimisations to generate tests for, with commas between them. Default: all."
  count:
    description: "How many tests to generate. Default: 500 for ARK, 1000 for C."
  seed:
    description: "The same seed gives the same tests. Default: 1."
  shard:
    description: Run or fuzz as part I of N, written I/N, and publish nothing. The merge command joins the results.
  time:
    description: "How long to fuzz. Default: 10m."
  vary:
    description: "What fuzz changes from round to round: level, features or both, with a comma between them."
  corpus:
    description: "The folder that keeps tests and findings between runs, or that corpora are merged into. Default: .fenceline/corpus."
  baseline:
    description: The JSON report of the base. Findings that it has are known, and fail nothing.
  base-ark-build:
    description: An ARK build of the base, to compare with in place of a stored report.
  base-cc:
    description: A C compiler of the base, to compare with in place of a stored report.
  source-root:
    description: "The source tree that sanitizer frames are made relative to. Default for logs: the current folder."
  config:
    description: "The config file. Default: fenceline.yml, fenceline.yaml or fenceline.json, if there is one."
  format:
    description: "How to print the report in the log: text, json, sarif, junit, markdown or html. Default: text."
  report:
    description: "Where to write the JSON report. Default: report.json in the out folder."
  out:
    description: "The folder for the report files and reproducers. Default: fenceline-out."
  confirm:
    description: If true, try to confirm C findings with two threads under ThreadSanitizer.
  no-reduce:
    description: If true, do not reduce an example of each finding.
  reduce-time:
    description: "The time for all reductions of an audit, or for each while fuzzing. Default: 1m, and 10m for the reduce command."
  timeout:
    description: "The time after which a compiler counts as hung on one test. Default: 30s."
  jobs:
    description: "How many batches to compile and verify at once. Default: the number of cores."
  no-cache:
    description: If true, neither read nor write the verdict cache.
  cache-dir:
    description: "The folder of the verdict cache. Default: .fenceline/cache."
  fail-on:
    description: "The mildest result that fails the step: inconclusive, violation or error."
    default: inconclusive
  token:
    description: The token to publish with. If it is empty, nothing is sent to GitHub.
    default: ${{ github.token }}
  publish:
    description: "What to send to GitHub: true, false, or a list out of check, review, comment and issues."
    default: "true"
  publish-timeout:
    description: The time that all requests to GitHub and all waits for it may take.
    default: 5m
  name:
    description: "The name of the check run. Default: made from the command, compiler, architecture, model and flags."
  key:
    description: Tells this step's comments from those of the same step in other jobs of a matrix.
    default: ${{ toJSON(matrix) }}

outputs:
  verdict:
    description: "The result: pass, violation, error or inconclusive."
  exit-code:
    description: The exit code of the command line for this result, whatever fail-on says.
  tests:
    description: How many tests were run.
  inconclusive:
    description: How many tests were inconclusive.
  new-findings:
    description: How many distinct errors are neither in the baseline nor suppressed.
  known-findings:
    description: How many distinct findings the baseline has too.
  fixed-findings:
    description: How many distinct findings of the baseline are gone.
  out:
    description: The folder with the report files and reproducers, ready to upload.
  report:
    description: The JSON report, which serves as a baseline and as input to merge.
  sarif:
    description: The SARIF 2.1.0 file.
  junit:
    description: The JUnit XML file.
  html:
    description: The self-contained HTML report.
  reproducers:
    description: The folder with the tests that show the findings.

runs:
  using: node24
  main: dist/action.js
