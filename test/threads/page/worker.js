import { semispace } from '@tricolor/copying';
import { attachHeap } from '@tricolor/threads';
import { trees } from './trees.js';

self.onmessage = ({ data: token }) => {
  const heap = attachHeap(token, { collector: semispace() });
  self.postMessage('attached');
  for (let i = 0; i < 300; i++) heap.sharedRoot('theirs').set(trees(heap).build(10));
  heap.dispose();
  self.postMessage('done');
};
