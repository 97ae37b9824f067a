/** Findings as a SARIF 2.1.0 log, for code-scanning services and editors. */
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Problem, Workspace } from '../workspace/model.ts';
import { ruleIds, ruleSummaries } from './finding.ts';
import type { Finding } from './finding.ts';
import { splitPosition } from './sites.ts';

const ROOT = 'PROJECTROOT';

export function sarifLog(
  workspace: Workspace,
  findings: readonly Finding[],
  version: string,
): object {
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: {
          driver: {
            name: 'Methodscope',
            version,
            rules: ruleIds.map((id) => ({ id, shortDescription: { text: ruleSummaries[id] } })),
          },
        },
        columnKind: 'utf16CodeUnits',
        originalUriBaseIds: { [ROOT]: { description: { text: 'The folder that was checked.' } } },
        invocations: [
          {
            executionSuccessful: true,
            toolExecutionNotifications: workspace
              .problems({ allBodies: true })
              .map((problem) => notification(workspace, problem)),
          },
        ],
        results: findings.map(({ rule, severity, pos, message, fix, related }) => ({
          ruleId: rule,
          ruleIndex: ruleIds.indexOf(rule),
          level: severity,
          message: messageOf(`${message} ${fix}`),
          locations: [locationOf(workspace, pos)],
          relatedLocations: related.map((each, id) => ({
            id,
            ...locationOf(workspace, each.pos),
            message: messageOf(each.message),
          })),
        })),
      },
    ],
  };
}

function notification(workspace: Workspace, { pos, message, severity }: Problem): object {
  return { level: severity, message: messageOf(message), locations: [locationOf(workspace, pos)] };
}

/** `[text](target)` would be read as a link, and generic calls look just like that. */
function messageOf(text: string): { text: string } {
  return { text: text.replace(/\[([^\]]*)\]\(/g, String.raw`\[$1\](`) };
}

function locationOf(workspace: Workspace, pos: string): object {
  const { file: name, line, column } = splitPosition(pos);
  const file = workspace.findFile(name)?.file;
  // Positions count bytes, and SARIF counts UTF-16 code units.
  const startColumn = file ? file.offsetAt(line, column) - file.offsetAt(line, 1) + 1 : column;
  const artifactLocation = path.isAbsolute(name)
    ? { uri: pathToFileURL(name).href }
    : { uri: name.split('/').map(encodeURIComponent).join('/'), uriBaseId: ROOT };
  return { physicalLocation: { artifactLocation, region: { startLine: line, startColumn } } };
}
