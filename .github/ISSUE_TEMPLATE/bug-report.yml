name: Report a fault
description: The action or the command failed, or gave a wrong result.
labels: [bug]
body:
  - type: markdown
    attributes:
      value: >-
        This issue will be public. Report a vulnerability
        [in private](https://github.com/OWNER/delivery-timeline/security/advisories/new) instead.
  - type: textarea
    id: what-happened
    attributes:
      label: What happened, and what did you expect?
    validations:
      required: true
  - type: input
    id: version
    attributes:
      label: Version
      description: >-
        For the action, the workflow's `uses:` line. For the command, what `delivery-timeline --version` prints, with
        your operating system and your version of Node.
    validations:
      required: true
  - type: textarea
    id: debug-log
    attributes:
      label: Debug log
      description: |
        For the action, open the run, choose **Re-run jobs**, tick **Enable debug logging**, and copy this step's log.

        For the command, run it again with `--verbose`, and copy all that it prints. The log goes to standard error.

        Tokens are masked, but the log names your repository, branches and files, so read it before you post it.
      render: text
    validations:
      required: true
  - type: textarea
    id: files
    attributes:
      label: Plan and settings
      description: >-
        The smallest `milestones.yaml` that shows the fault, with your config file and the workflow step or command line.
        Change any names that are private.
      render: yaml
