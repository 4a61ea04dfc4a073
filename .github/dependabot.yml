version: 2
updates:
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: monthly
    groups:
      minor-and-patch:
        update-types: [minor, patch]
    ignore:
      # Later versions under this name are an unrelated package.
      - dependency-name: emulate
      # TypeScript 7 breaks ncc and typescript-eslint; the other two must stay with Node 20.
      - dependency-name: typescript
        update-types: [version-update:semver-major]
      - dependency-name: ical-generator
        update-types: [version-update:semver-major]
      - dependency-name: '@types/node'
        update-types: [version-update:semver-major]
