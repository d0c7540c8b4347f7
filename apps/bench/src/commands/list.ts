import { catalog } from '@tricolor/catalog';
import { mebibytes, printTable } from '../output';
import { workloads } from '../workloads';

export function list(): void {
  const collectors = Object.entries(catalog).map(([name, make]) => {
    const able = Object.entries(make().capabilities).filter(([, has]) => has);
    return [name, able.map(([capability]) => capability).join(', ')];
  });
  printTable([['Collector', 'Capabilities'], ...collectors], 'left');
  printTable(
    [
      ['Peer', ''],
      ['v8', 'Plain JavaScript objects'],
      ['boehm', "C on Boehm's collector, for gcbench"],
    ],
    'left',
  );
  const rows = Object.entries(workloads).map(([name, w]) => [name, mebibytes(w.heapBytes(1)), w.description]);
  printTable([['Workload', 'Heap', ''], ...rows], 'left');
}
