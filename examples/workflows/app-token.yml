# Commits as a GitHub App, so that other workflows run on the bot's commits.
# The app needs write access to contents, pull requests and commit statuses.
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

jobs:
  timeline:
    runs-on: ubuntu-latest
    steps:
      # Forks and Dependabot get no secrets. Their runs only read, with the job's own token.
      - id: app
        if: >-
          github.actor != 'dependabot[bot]' &&
          (github.event_name != 'pull_request' || github.event.pull_request.head.repo.full_name == github.repository)
        uses: actions/create-github-app-token@v3
        with:
          client-id: ${{ vars.TIMELINE_APP_CLIENT_ID }}
          private-key: ${{ secrets.TIMELINE_APP_KEY }}
          permission-contents: write
          permission-pull-requests: write
          permission-statuses: write
      - uses: OWNER/delivery-timeline@v1
        with:
          github-token: ${{ steps.app.outputs.token || github.token }}
          deploy-date: 2027-10-29
          qa-rounds: 2
          qa-days: 3
