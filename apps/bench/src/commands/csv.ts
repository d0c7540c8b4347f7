import { readMeasurements } from '../results/read';
import { cellsCsv } from '../results/write';

export function csv(paths: string[]): void {
  process.stdout.write(cellsCsv(paths.map(readMeasurements)));
}
