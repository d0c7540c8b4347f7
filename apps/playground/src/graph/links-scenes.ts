import { type Scene, store } from './scene';

export const LINKS_SCENES: Record<string, Scene> = {
  ring: {
    title: 'A cycle dies',
    note: 'Strong links never form a cycle. So when the root goes, A has no strong link left, and the search starts there.',
    roots: { 'root 1': [0, 1] },
    objects: { A: [1.3, 1], B: [2.8, 0], C: [2.8, 2], D: [4.1, 1] },
    links: { 'root 1': 'A', 'A.left': 'B', 'B.left': 'C', 'B.right': 'D', 'C.left': 'A' },
    script: [store('root 1', null)],
  },
  rescue: {
    title: 'A cycle recovers',
    note: 'The same loss, but D still has a weak link to C. That link turns strong, and the cycle is rebuilt from there.',
    roots: { 'root 1': [0, 0], 'root 2': [0, 2] },
    objects: { A: [1.6, 0], B: [4, 0], C: [3.4, 1.8], D: [2.1, 2], E: [0.95, 2] },
    links: {
      'root 1': 'A',
      'root 2': 'E',
      'E.left': 'D',
      'A.left': 'B',
      'B.left': 'C',
      'C.left': 'A',
      'D.left': 'C',
    },
    script: [store('root 1', null)],
  },
  kinds: {
    title: 'How a link gets its kind',
    note: 'A new link is strong if it cannot close a cycle: its target has never had a link, or no object has ever referred to its source. Else it is weak.',
    roots: { 'root 1': [0, 1] },
    objects: { A: [1.3, 1], B: [3, 0.2], C: [3, 2] },
    links: { 'root 1': 'A', 'A.left': 'B', 'A.right': 'C' },
    script: [store('B.left', 'C'), store('C.left', 'B'), store('B.right', 'B'), store('A.left', null)],
  },
  tree: {
    title: 'No cycle',
    note: 'When nothing at all refers to an object, it is freed with no search, and no link turns phantom.',
    roots: { 'root 1': [0, 1] },
    objects: { A: [1.2, 1], B: [2.5, 0], C: [2.5, 2], D: [3.9, 0], E: [3.9, 1.3] },
    links: { 'root 1': 'A', 'A.left': 'B', 'A.right': 'C', 'B.left': 'D', 'B.right': 'E', 'C.left': 'E' },
    script: [store('A.left', null)],
  },
};
