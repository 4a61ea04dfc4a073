# Only comments on pull requests. After a merge, opens one pull request with the new timeline.
# Needs "Allow GitHub Actions to create and approve pull requests", under Settings > Actions > General.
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
          mode: pull-request
          # Create this label first: for the job to create it, it would need `issues: write`.
          labels: planning
          deploy-date: 2027-10-29
          qa-rounds: 2
          qa-days: 3
