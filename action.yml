name: Delivery Timeline
description: Turns milestones.yaml into a delivery timeline, and reviews planning pull requests with a gap analysis.
author: The delivery-timeline contributors
branding:
  icon: calendar
  color: blue

# A plan's settings have no default here, so that the config file and an existing timeline can supply them.
inputs:
  deploy-date:
    description: Production deploy date, such as 2027-03-26. Required, unless the config file or the timeline has it.
  qa-rounds:
    description: Number of QA rounds. Required, unless the config file or the timeline has it.
  qa-days:
    description: Working days in each QA round. Required, unless the config file or the timeline has it.
  on-day-off:
    description: What to do if the deploy date is no working day. One of fail (if unset), previous or next.
  country:
    description: Whose public holidays to skip, such as US or DE-BY.
  team:
    description: Who does the work, as a number or as names with commas. If unset, every parallel milestone has someone free.
  progress-from:
    description: Where to find progress besides the plan, as any of commits, tasks and issues, with commas. For issues, the job needs to read them.
  time-zone:
    description: The team's time zone, such as America/Los_Angeles, which decides today's date and the day of each commit and issue. UTC if unset.
  base-directory:
    description: Directory that holds implementation/milestones.yaml. Found by itself if there is only one.
  milestones-file:
    description: Path of the plan, for other layouts.
  timeline-file:
    description: Path of the timeline, if not delivery/timeline.yaml under the base directory.
  config-file:
    description: Path of the config file, if not .github/delivery-timeline.yml.
  mode:
    description: One of commit, pull-request, check or workspace.
    default: commit
  github-token:
    description: Token for reading, committing and commenting.
    default: ${{ github.token }}
  comment:
    description: Whether to keep a comment with the report on the pull request.
    default: 'true'
  publish-check:
    description: How to publish the verdict on the head commit. One of status, check-run or none.
    default: status
  name:
    description: Names the status, the comment's marker and the bot's branch. Give each use of the action its own.
    default: delivery-timeline
  fail-on:
    description: What fails the step. One of error, warning or never. Unusable input always does.
    default: error
  commit-message:
    description: Message of the bot's commit.
    default: Update the delivery timeline
  pull-request-title:
    description: Title of the bot's pull request.
    default: Update the delivery timeline
  labels:
    description: Labels for the bot's pull request, separated by commas or new lines.
  as-of:
    description: The day that the forecast counts from. Today, if unset.
  status-issue:
    description: Whether runs on the default branch keep one issue up to date with the report. Needs the issues permission.
    default: 'false'

outputs:
  status:
    description: One of pass, warn or fail.
  changed:
    description: Whether regenerating changes a file, true or false, whether or not this run wrote it.
  operation:
    description: One of none, written, committed, pull-request-created, pull-request-updated or pull-request-closed.
  commit-sha:
    description: The bot's commit, if it made one.
  pull-request-number:
    description: Number of the bot's own pull request.
  pull-request-url:
    description: Address of the bot's own pull request.
  issue-number:
    description: Number of the status issue.
  issue-url:
    description: Address of the status issue.
  report-file:
    description: Path of the whole report, as Markdown.
  json-file:
    description: Path of the whole report, as JSON.
  timeline-file:
    description: Path of the first plan's timeline, from the repository's root.
  project-start-date:
    description: The day on which the first plan's work must start, as YYYY-MM-DD.
  deploy-date:
    description: The first plan's deploy date, after any move from a day off, as YYYY-MM-DD.
  total-development-days:
    description: The sum of the first plan's estimates.
  total-delivery-days:
    description: The first plan's working days from start to deploy.
  earliest-deploy-date:
    description: The first plan's forecast deploy, if the work left takes its estimates, as YYYY-MM-DD.
  likely-deploy-date:
    description: The first plan's deploy date that has odds of 4 in 5, as YYYY-MM-DD.
  margin-days:
    description: The first plan's working days to spare; negative if it is late.
  on-time-chance:
    description: The first plan's chance of meeting its deploy date, from 0 to 1.

runs:
  using: node24
  main: dist/index.js
