# Commits the timeline to the planning pull request's branch, and to main.
name: Timeline

on:
  pull_request:
  merge_group:
  push:
    branches: [main]

permissions:
  contents: write
  pull-requests: write
  statuses: write

concurrency:
  group: timeline-${{ github.event.pull_request.number || github.ref }}

jobs:
  timeline:
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/delivery-timeline@v1
        with:
          deploy-date: 2027-10-29
          qa-rounds: 2
          qa-days: 3
