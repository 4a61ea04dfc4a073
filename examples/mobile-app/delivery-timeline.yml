# yaml-language-server: $schema=../../schemas/config.schema.json
# In your own repository, this is .github/delivery-timeline.yml.
deploy-date: 2027-11-18
qa-rounds: 1
qa-days: 4
team:
  - backend
  - name: mobile
    days-off: [2027-10-04..2027-10-08]
deploy-freezes: [fri]
exports: [markdown]
