import { cache } from './cache';
import { cycles } from './cycles';
import { forest } from './forest';
import { fragment } from './fragment';
import { gcbench } from './gcbench';
import { gcold } from './gcold';
import { largeArrays } from './large-arrays';
import { raytrace } from './raytrace';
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
};
