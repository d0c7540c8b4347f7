import { type Scene, store } from './scene';

/** The marker's stack gives it the last root's object first. */
const twoRoots: Pick<Scene, 'roots'> = { roots: { 'root 2': [0, 2], 'root 1': [0, 0] } };

export const MARKING_SCENES: Record<string, Scene> = {
  wave: {
    title: 'The grey wavefront',
    note: 'Grey objects always stand between the black and the white. When none is left, the white ones are garbage, cycles and all.',
    roots: { 'root 1': [0, 1] },
    objects: { A: [1, 1], B: [2, 0], C: [2, 2], D: [3, 0], E: [3, 1], F: [4, 2], G: [4, 0.7], H: [3, 2] },
    links: {
      'root 1': 'A',
      'A.left': 'B',
      'A.right': 'C',
      'B.left': 'D',
      'B.right': 'E',
      'C.left': 'E',
      'C.right': 'H',
      'E.left': 'A',
      'F.left': 'G',
      'F.right': 'H',
      'G.left': 'F',
    },
    script: [],
  },
  direct: {
    title: 'The lost object',
    note: 'The program hides white C behind black A, and then cuts the path from grey B. Try it with each barrier, and with none.',
    ...twoRoots,
    objects: { A: [1.5, 0], B: [1.5, 2], C: [3, 1] },
    links: { 'root 1': 'A', 'root 2': 'B', 'B.left': 'C' },
    script: ['step', 'step', store('A.left', 'C'), store('B.left', null)],
  },
  transitive: {
    title: 'The lost object, at a distance',
    note: 'No link to D is deleted, and yet the marker loses its way there. Try it with each barrier, and with none.',
    ...twoRoots,
    objects: { A: [1.3, 0], B: [1.3, 2], C: [2.6, 2], D: [3.6, 0.7] },
    links: { 'root 1': 'A', 'root 2': 'B', 'B.left': 'C', 'C.left': 'D' },
    script: ['step', 'step', store('A.left', 'D'), store('B.left', null)],
  },
  floating: {
    title: 'Floating garbage',
    note: 'C and D both die during marking. Yuasa’s barrier keeps both until the next cycle, Dijkstra’s keeps C, and Steele’s neither.',
    ...twoRoots,
    objects: { A: [1.5, 0], B: [1.5, 2], C: [3, 0.7], D: [3, 2] },
    links: { 'root 1': 'A', 'root 2': 'B', 'B.left': 'C', 'B.right': 'D' },
    script: [
      'step',
      'step',
      store('A.left', 'C'),
      store('A.left', null),
      store('B.left', null),
      store('B.right', null),
    ],
  },
};
