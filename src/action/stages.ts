/** The stages that talk to GitHub, in their order. They are one chunk of the bundle, with Octokit. */
export { connect } from './trigger/connect.js';
export { findForkPull } from './trigger/finished-run.js';
export { catchUp } from './trigger/changed-since-event.js';
export { hasClosed, judgeScope, scopeOf } from './trigger/scope.js';
export { deliver } from './delivery/destination.js';
export { conclude, unreadable } from './reporting/conclusion.js';
export { publish } from './reporting/publish.js';
export { failingPullsAtSameCommit } from './reporting/shared-commit.js';
