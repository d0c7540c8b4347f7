export { type HintFigures, type HintReport, hintReport } from './hint-report';
export { type HintedOptions, hinted } from './hinted';
export { type BackupPolicy, backupByYield, type HintOutlook } from './policy';
