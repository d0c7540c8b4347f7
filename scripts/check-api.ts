/** Compares each public entry of the built packages with its report in `api`. `--update` rewrites the reports. */
import { existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { type Member, publicEntries, published, ROOT } from './workspace';

const REPORTS = join(ROOT, 'api');
const update = process.argv.includes('--update');
const scratch = mkdtempSync(join(tmpdir(), 'tricolor-api-'));

const entries = published().flatMap((member) =>
  publicEntries(member).map((entry) => ({
    member,
    report: `${member.name}${entry.slice(1).replace('/', '-')}.api.md`,
    types: join(member.folder, member.manifest.exports?.[entry].types ?? ''),
  })),
);

function configOf({
  member,
  report,
  types,
}: {
  member: Member;
  report: string;
  types: string;
}): ExtractorConfig {
  const silent = { default: { logLevel: ExtractorLogLevel.None } };
  const compilerOptions = { strict: true, module: 'esnext', moduleResolution: 'bundler', types: [] };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(member.folder, 'package.json'),
    configObject: {
      projectFolder: member.folder,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [types] } },
      apiReport: {
        enabled: true,
        reportFileName: report,
        reportFolder: REPORTS,
        reportTempFolder: scratch,
        // A type that an export mentions is part of the promise, whether or not it can be imported.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
}

const faults: string[] = [];
const additionalEntryPoints = entries.map(({ types }) => types);
const compilerState = CompilerState.create(configOf(entries[0]), { additionalEntryPoints });
for (const entry of entries) {
  const result = Extractor.invoke(configOf(entry), {
    compilerState,
    localBuild: update,
    printApiReportDiff: !update,
    messageCallback: (message): void => {
      message.handled = update || message.logLevel === ExtractorLogLevel.Info;
    },
  });
  if (!update && !result.succeeded) faults.push(`api/${entry.report} differs from the built package.`);
}
for (const report of existsSync(REPORTS) ? readdirSync(REPORTS) : []) {
  if (entries.some((entry) => entry.report === report)) continue;
  if (update) rmSync(join(REPORTS, report));
  else faults.push(`api/${report} records an entry that no package has.`);
}
rmSync(scratch, { recursive: true });

if (faults.length === 0) console.log(`The ${entries.length} public entries are as recorded.`);
else
  console.log(
    `${faults.join('\n')}\nIf the change is meant, run "npm run api -- --update" and add a changeset.`,
  );
process.exitCode = faults.length === 0 ? 0 : 1;
