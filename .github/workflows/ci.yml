name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - name: Format, tests, the gate against .ci/baseline.json, packages and faults
        run: bash .ci/run
      - name: Summary
        if: ${{ !cancelled() && hashFiles('out/verify/summary.md') != '' }}
        run: cat out/verify/summary.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: reports
          path: out/
