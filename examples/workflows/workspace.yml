# Regenerates the files in the checkout, for later steps. Moves no branch.
name: Timeline

on:
  pull_request:
  merge_group:
  push:
    branches: [main]

permissions:
  contents: read
  pull-requests: write
  statuses: write

concurrency:
  group: timeline-${{ github.event.pull_request.number || github.ref }}
  cancel-in-progress: true

jobs:
  timeline:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - id: timeline
        uses: OWNER/delivery-timeline@v1
        with:
          mode: workspace
          deploy-date: 2027-10-29
          qa-rounds: 2
          qa-days: 3
      - uses: actions/upload-artifact@v6
        with:
          name: timeline
          path: ${{ steps.timeline.outputs.timeline-file }}
