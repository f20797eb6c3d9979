import { readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { inRoot } from '../workspace.js';

/** Whether a declaration has a comment is no part of the API. */
const COMMENT_STATUS = /^ *\/\/ (@public.*|\(undocumented\)|\(No @packageDocumentation.*)\n/gm;

const SILENT = { default: { logLevel: ExtractorLogLevel.None, addToApiReportFile: false } };

/** Writes an API report for each entry point of a built library, with the unexported types that it leans on. */
export function recordDeclarations(library: string, folder: string, scratch: string): void {
  const packageJsonFullPath = inRoot('packages', library, 'package.json');
  const entries: Record<string, { types?: string }> = JSON.parse(readFileSync(packageJsonFullPath, 'utf8')).exports;
  for (const [entry, { types }] of Object.entries(entries)) {
    if (!types || entry === './internal') continue;
    const declarations = inRoot('packages', library, types);
    const compilerOptions = { module: 'NodeNext', target: 'ES2023', strict: true, skipLibCheck: true, types: [] };
    const config = ExtractorConfig.prepare({
      packageJsonFullPath,
      configObjectFullPath: undefined,
      configObject: {
        projectFolder: inRoot('packages', library),
        mainEntryPointFilePath: declarations,
        newlineKind: 'lf',
        compiler: { overrideTsconfig: { compilerOptions, files: [declarations] } },
        apiReport: {
          enabled: true,
          reportFileName: posix.join(library, entry).replaceAll('/', '-'),
          reportFolder: folder,
          reportTempFolder: scratch,
          includeForgottenExports: true,
        },
        messages: { extractorMessageReporting: SILENT, tsdocMessageReporting: SILENT },
      },
    });
    const { errorCount } = Extractor.invoke(config, {
      localBuild: true,
      messageCallback: (message) => void (message.handled = message.logLevel !== ExtractorLogLevel.Error),
    });
    if (errorCount > 0) throw new Error(`The declarations of ${library} could not be read.`);
    writeFileSync(config.reportFilePath, readFileSync(config.reportFilePath, 'utf8').replace(COMMENT_STATUS, ''));
  }
}
