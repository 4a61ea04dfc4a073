# One team, two plans. The shop has the earlier deploy date, so it has first call on both people.
qa-rounds: 1
qa-days: 3
team: [backend, frontend]
plans:
  - base-directory: examples/two-plans/shop
    deploy-date: 2027-10-29
  - base-directory: examples/two-plans/blog
    deploy-date: 2027-11-05
