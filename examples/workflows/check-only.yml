# Writes no file: people run the command, and this audits what they commit.
# The settings are in .github/delivery-timeline.yml, where the command sees them too.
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
      - uses: OWNER/delivery-timeline@v1
        with:
          mode: check
