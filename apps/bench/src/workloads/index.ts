import { cache } from './cache';
import { cycles } from './cycles';
import { forest } from './forest';
import { fullCollection } from './full-collection';
import { gcbench } from './gcbench';
import { gcold } from './gcold';
import { splay } from './splay';
import type { Workload } from './workload';

export const workloads: Readonly<Record<string, Workload>> = {
  gcbench,
  forest,
  splay,
  gcold,
  cycles,
  cache,
  'full-collection': fullCollection,
};
