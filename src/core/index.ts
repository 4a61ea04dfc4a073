/** All that the shells may use of the core. `evaluatePlans` is the way in; the rest builds its request or reads its result. */
export { evaluatePlans } from './evaluate.js';

// What to evaluate.
export { dayAt, fromIso, type Day } from './input/calendar/day.js';
export { applyBasePolicy } from './input/discovery/base-policy.js';
export { baseOf, plansUnder } from './input/discovery/locate.js';
export type { UserOptions } from './input/discovery/plan-specs.js';
export { discoverPlans, type PlanTarget } from './input/discovery/targets.js';
export * from './input/files/git-source.js';
export * from './base/source.js';
export { blobHash } from './base/blob-hash.js';
export * from './input/request.js';
export type * from './base/history.js';
export * from './base/log.js';
export type * from './base/tracker.js';
export { formatMilestoneKeys } from './input/plan/key-help.js';
export { commandFor } from './input/settings/command-line.js';
export { configCandidates, DEFAULT_CONFIG, existingPaths } from './input/settings/config.js';
export { layerOf, optionReader } from './input/settings/layer.js';
export * from './input/settings/schema.js';
export { choice, date, listOf, path, text, yesOrNo } from './input/settings/value-schemas.js';

// What came of it.
export { runVerdict } from './report/verdict.js';
export { worstFirst } from './report/issues.js';
export { renderJson } from './report/json.js';
export { renderMarkdown, isSameReport } from './report/markdown.js';
export { planOutputs } from './report/outputs.js';
export { fileList, reportStatus, type Report } from './report/report.js';
export * from './report/result.js';
export { renderText } from './report/text.js';
export { createBotChangeDetector, type BotChangeDetector } from './timeline/bot-change.js';

// How to word a message.
export * from './base/finding.js';
export { memoize, memoizeWeakly, once } from './base/lists.js';
export * from './base/words.js';
export { renderTrend, type MarginFigure } from './format/chart/trend-chart.js';
export { escapeWorkflowCommands } from './format/workflow-commands.js';
export { renderInline, preventFormulas } from './format/markdown.js';
