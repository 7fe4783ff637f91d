name: Mutation

on:
  schedule:
    - cron: "17 3 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  mutate:
    runs-on: ubuntu-latest
    timeout-minutes: 360
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-dotnet@v5
        with:
          global-json-file: global.json
      - run: dotnet run -c Release --project mutation
      - name: Summary
        if: ${{ !cancelled() && hashFiles('out/mutation/mutation.md') != '' }}
        run: cat out/mutation/mutation.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: mutation
          path: |
            out/mutation/
            mutation/score.json
