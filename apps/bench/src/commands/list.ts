import { catalog } from '@tricolor/catalog';
import { printTable } from '../output';
import { papers } from '../papers';
import { mebibytes } from '../sizes';
import { workloads } from '../workloads';
import { besideForest } from '../workloads/beside-forest';
import { shapes } from '../workloads/shapes';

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
  const rows = Object.entries({ ...workloads, ...besideForest }).map(
    ([name, { heapBytes, liveBytes, description }]) => [
      name,
      mebibytes(heapBytes(1)),
      mebibytes(liveBytes(1)),
      description,
    ],
  );
  printTable([['Workload', 'Heap', 'Live data', ''], ...rows], 'left');
  printTable(
    [['Shape', ''], ...Object.entries(shapes).map(([name, shape]) => [name, shape.description])],
    'left',
  );
  printTable([['Paper', ''], ...Object.entries(papers).map(([name, { title }]) => [name, title])], 'left');
}
