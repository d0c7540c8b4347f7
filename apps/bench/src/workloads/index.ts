import { cache } from './cache';
import { cycles } from './cycles';
import { forest } from './forest';
import { fragment } from './fragment';
import { gcbench } from './gcbench';
import { gcold } from './gcold';
import { largeArrays } from './large-arrays';
import { raytrace } from './raytrace';
import { schemeWorkload } from './scheme';
import { splay } from './splay';
import type { Workload } from './workload';

export const workloads: Readonly<Record<string, Workload>> = {
  gcbench,
  forest,
  splay,
  gcold,
  cycles,
  fragment,
  'large-arrays': largeArrays,
  raytrace,
  cache,
  'scheme-avl': schemeWorkload('avl', 'updates persistent trees of records', 2.4),
  'scheme-orbits': schemeWorkload('orbits', 'computes with floats and small vectors', 0.25),
  'scheme-words': schemeWorkload('words', 'keeps new strings in an old hash table', 2.4),
};
