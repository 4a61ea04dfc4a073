# yaml-language-server: $schema=../schemas/config.schema.json
base-directory: examples/storefront
deploy-date: 2027-10-29
qa-rounds: 2
qa-days: 3
exports: [markdown]
