# Copy to .github/workflows/nightly.yaml, and set the repository's Pages source to GitHub Actions.
name: Nightly conformance

on:
  schedule:
    - cron: "17 2 * * *"
  workflow_dispatch:

# Each night builds on the history of the one before.
concurrency: nightly

permissions:
  contents: read

env:
  TARGETS: quirks mozilla test262

jobs:
  shard:
    runs-on: ubuntu-latest
    container: debian:12
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v4
      - run: ci/install-packages
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: "25"
      - id: nightly
        env:
          SHARD: ${{ matrix.shard }}
          SHARDS: ${{ strategy.job-total }}
        run: ci/nightly --shard "$SHARD/$SHARDS" "shards/$SHARD" $TARGETS
      - uses: actions/upload-artifact@v4
        with:
          name: shard-${{ matrix.shard }}
          path: |
            shards/*/run.json
            shards/*/results.jsonl
          retention-days: 3

  publish:
    needs: shard
    # Also after a failed shard, so that the summary says that the night broke.
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    container: debian:12
    permissions:
      contents: read
      pages: write
      id-token: write
    environment: github-pages
    steps:
      - uses: actions/checkout@v4
      - run: ci/install-packages
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: "25"
      - uses: actions/download-artifact@v4
        with:
          pattern: shard-*
          path: shards
          merge-multiple: true
      - uses: actions/cache/restore@v4
        with:
          path: nightly/history.db
          key: history-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: history-
      - id: nightly
        run: ci/nightly --merge nightly shards/*
      - id: summary
        if: ${{ !cancelled() }}
        run: cat nightly/summary.md >>"$GITHUB_STEP_SUMMARY"
      # A regression fails the job, and its night is still kept and published.
      - if: ${{ !cancelled() && hashFiles('nightly/site/index.html') != '' }}
        uses: actions/cache/save@v4
        with:
          path: nightly/history.db
          key: history-${{ github.run_id }}-${{ github.run_attempt }}
      - if: ${{ !cancelled() && hashFiles('nightly/site/index.html') != '' }}
        uses: actions/upload-artifact@v4
        with:
          name: night-${{ github.run_attempt }}
          path: |
            nightly/history.db
            nightly/junit.xml
          retention-days: 14
      - if: ${{ !cancelled() && hashFiles('nightly/site/index.html') != '' }}
        uses: actions/upload-pages-artifact@v3
        with:
          path: nightly/site
      - if: ${{ !cancelled() && hashFiles('nightly/site/index.html') != '' }}
        uses: actions/deploy-pages@v4
