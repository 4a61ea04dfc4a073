/** Keeps tokens out of the debug log and out of crash reports. */
import { escapeWorkflowCommands, oneLine } from '../../core/index.js';

const MASK = '***';
/** The user name and password in a URL, such as that of a git remote. */
const URL_CREDENTIALS = /(?<=:\/\/)[^\s/]+(?=@)/g;
/** GitHub's tokens have known prefixes, so even a token that this run was never given can be masked. */
const GITHUB_TOKEN = /(?:gh[oprsu]_|github_pat_)\w{20,}/g;

/** The secrets that this process holds. They are global, so that the handler for uncaught errors knows them too. */
const secrets = new Set<string>();

/** Has `redact` mask a secret from here on, both as it is and as a URL would encode it. */
export function registerSecret(value: string | undefined): void {
  const secret = value?.trim();
  if (!secret) return;
  secrets.add(secret);
  secrets.add(encodeURIComponent(secret));
}

/** Returns `text` with registered secrets, GitHub tokens and the credentials in URLs masked. */
export function redact(text: string): string {
  // The longest goes first, since one secret may be part of another.
  const longestFirst = [...secrets].sort((a, b) => b.length - a.length);
  let redacted = text;
  for (const secret of longestFirst) redacted = redacted.replaceAll(secret, MASK);
  return redacted.replace(URL_CREDENTIALS, MASK).replace(GITHUB_TOKEN, MASK);
}

/** Returns `text` as a single line that holds no secret and that a runner cannot take for a workflow command. */
export function toSafeLine(text: string): string {
  return escapeWorkflowCommands(oneLine(redact(text)));
}
