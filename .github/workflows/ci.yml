name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-dotnet@v5
        with:
          global-json-file: global.json
      - name: Format, tests, the gate, packages and faults
        run: bash .ci/run --without-proofs
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: checks
          path: out/

  # A job of its own, so that the report does not wait for the checks, or share their time.
  report:
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-dotnet@v5
        with:
          global-json-file: global.json
      - name: The report, with the gate
        run: dotnet run -c Release --project Cli -- verify --baseline .ci/baseline.json --out out/verify
      - name: Summary
        if: ${{ !cancelled() && hashFiles('out/verify/summary.md') != '' }}
        run: cat out/verify/summary.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: reports
          path: out/

  # The proofs are written for the Coq and the Mathematical Components of Debian 12.
  proofs:
    runs-on: ubuntu-24.04
    container: debian:12.12
    timeout-minutes: 20
    steps:
      - name: What the .NET SDK needs
        run: apt-get update -qq && apt-get install -y -qq --no-install-recommends ca-certificates curl libicu72 python3
      - uses: actions/checkout@v6
      - uses: actions/setup-dotnet@v5
        with:
          global-json-file: global.json
      - run: bash .ci/proofs
