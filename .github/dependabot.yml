version: 2
updates:
  # A bundled package changes dist/. Run `npm run bundle` on the update's branch, or CI fails.
  - package-ecosystem: npm
    directory: /
    schedule: { interval: monthly }
    groups:
      small:
        update-types: [minor, patch]
  - package-ecosystem: pip
    directories: [/, /.ci]
    schedule: { interval: monthly }
  - package-ecosystem: github-actions
    directory: /
    schedule: { interval: monthly }
