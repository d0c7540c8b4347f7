/* The second mutator of `tricolor threads`. It answers each request with a number. */
import { parentPort, workerData } from 'node:worker_threads';
import { NULL } from '@tricolor/heap';
import { attachHeap } from '@tricolor/threads';
import { loadCollector } from '../collectors';
import { type Request, tasksOn } from './graph';

const heap = attachHeap(workerData.token, { collector: await loadCollector(workerData.collector) });
const tasks = tasksOn(heap);
const graph = heap.sharedRoot('graph');

function answer(request: Request): number {
  if (request.task === 'churn') return tasks.churn(request.left);
  if (request.task === 'take shared')
    return request.count ? tasks.count(graph.get()) : Number(graph.get() !== NULL);
  heap.dispose();
  return 0;
}

parentPort?.on('message', (request: Request) => parentPort?.postMessage(answer(request)));
parentPort?.postMessage(0);
