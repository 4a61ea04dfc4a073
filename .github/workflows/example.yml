# The action, run on its own example.
name: Example

on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read
  pull-requests: write
  statuses: write

concurrency:
  group: example-${{ github.ref }}
  cancel-in-progress: true

jobs:
  example:
    runs-on: ubuntu-latest
    steps:
      # Only to get the action itself.
      - uses: actions/checkout@v5
      - uses: ./
        with:
          mode: check
