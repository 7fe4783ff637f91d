name: Mutation

on:
  schedule:
    - cron: "17 3 * * 1"
  workflow_dispatch:
  pull_request:
    paths: [Implementation/**, Spec/**, Generators/**, Tests/**, mutation/**]

permissions:
  contents: read

jobs:
  shard:
    if: github.event_name != 'pull_request'
    runs-on: ubuntu-24.04
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4, 5, 6]
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-dotnet@v5
        with:
          global-json-file: global.json
      - run: dotnet run -c Release --project mutation -- --matrix --shard ${{ matrix.shard }}/${{ strategy.job-total }}
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: shard-${{ matrix.shard }}
          path: out/mutation/

  # It also does whatever a shard that broke has left undone.
  merge:
    needs: shard
    if: ${{ !cancelled() && github.event_name != 'pull_request' }}
    runs-on: ubuntu-24.04
    timeout-minutes: 180
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-dotnet@v5
        with:
          global-json-file: global.json
      - uses: actions/download-artifact@v7
        with:
          pattern: shard-*
          path: out/shards
      # A lone artifact is unpacked without a folder of its own, and there may be none. Each run has a log.
      - name: Merge
        run: |
          mkdir -p out/shards
          mapfile -t shards < <(find out/shards -name mutation.log -printf '%h\n')
          dotnet run -c Release --project mutation -- --matrix ${shards[0]:+--merge} "${shards[@]}"
      - name: Keep the results for pull requests
        if: ${{ !cancelled() }}
        uses: actions/cache/save@v5
        with:
          path: out/mutation/results-*
          key: mutation-${{ github.run_id }}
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

  # It reports, and holds no score to a threshold: one file may well be below that of its scope.
  changed-files:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-24.04
    timeout-minutes: 180
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 2
      - uses: actions/setup-dotnet@v5
        with:
          global-json-file: global.json
      - uses: actions/cache/restore@v5
        with:
          path: out/mutation/results-*
          key: mutation-${{ github.run_id }}
          restore-keys: mutation-
      # The checkout is the merge, whose first parent is the target branch.
      - run: dotnet run -c Release --project mutation -- --since HEAD^1 --threshold 0
      - name: Summary
        if: ${{ !cancelled() && hashFiles('out/mutation/mutation.md') != '' }}
        run: cat out/mutation/mutation.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() }}
        with:
          name: mutation
          path: out/mutation/
