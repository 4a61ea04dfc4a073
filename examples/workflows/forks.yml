# Posts the comment and the status on pull requests from forks, whose own runs may post nothing.
# Add it beside the workflow named Timeline, on the default branch. It checks nothing out and runs nothing of the fork's.
# Keep the settings in .github/delivery-timeline.yml, where both workflows see them.
name: Timeline for forks

on:
  workflow_run:
    workflows: [Timeline]
    types: [completed]

permissions:
  contents: read
  pull-requests: write
  statuses: write

concurrency:
  group: timeline-${{ github.event.workflow_run.head_repository.full_name }}-${{ github.event.workflow_run.head_branch }}

jobs:
  timeline:
    if: >-
      github.event.workflow_run.event == 'pull_request' &&
      github.event.workflow_run.head_repository.full_name != github.repository
    runs-on: ubuntu-latest
    steps:
      - uses: OWNER/delivery-timeline@v1
