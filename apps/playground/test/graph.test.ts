import { expect, test } from 'vitest';
import { links } from '../src/graph/links';
import { marking } from '../src/graph/marking';
import { store } from '../src/graph/scene';
import { Story } from '../src/graph/story';

function begin(lesson, settings) {
  const scene = lesson.scene(settings);
  return new Story(scene, () => lesson.begin(scene, settings));
}

const unfreed = (story) => [...story.session.graph.objects.keys()].join('');
const looking = (story, look) =>
  [...unfreed(story)].filter((name) => story.session.describe(name).look === look);

function playOneCycle(story) {
  while (!story.log.at(-1)?.text.includes('sweep')) story.play('next');
  return story;
}

test('no black object ever refers to a white one, and the white cycle is freed', () => {
  const story = begin(marking, { marking: 'wave', barrier: 'dijkstra' });
  const blacks = [];
  while (story.hasNext) {
    story.play('next');
    const [black, white] = [looking(story, 'black'), looking(story, 'white')];
    for (const [place, target] of story.session.graph.links())
      expect(black.includes(place[0]) && white.includes(target)).toBe(false);
    blacks.push(black.length);
  }
  expect(blacks).toEqual([0, 1, 2, 3, 4, 5, 6, 0]);
  expect(story.log.at(-1).text).toContain('F and G are freed.');
});

test.each([
  ['direct', 'C'],
  ['transitive', 'D'],
])('the %s scene loses %s without a barrier, and nothing with one', (scene, victim) => {
  const lostWith = (barrier) => playOneCycle(begin(marking, { marking: scene, barrier })).lost;
  expect(['none', 'dijkstra', 'steele', 'yuasa'].map(lostWith)).toEqual([[victim], [], [], []]);
});

test.each([
  ['yuasa', 'ABCD'],
  ['dijkstra', 'ABC'],
  ['steele', 'AB'],
])('%s leaves %s after one cycle, as the note says, and the next frees what floated', (barrier, kept) => {
  const story = playOneCycle(begin(marking, { marking: 'floating', barrier }));
  expect(unfreed(story)).toBe(kept);
  while (story.hasNext) story.play('next');
  expect(unfreed(story)).toBe('AB');
});

test('going back brings freed objects back, and a scripted store that is out of reach is skipped', () => {
  const story = playOneCycle(begin(marking, { marking: 'floating', barrier: 'steele' }));
  story.rewindTo(2);
  expect([unfreed(story), looking(story, 'black')]).toEqual(['ABCD', ['A']]);
  story.play(store('root 1', null));
  story.play('next');
  expect(story.log.at(-1).text).toMatch(/^A.left = C is skipped/);
});

const kindsIn = (story) =>
  Object.fromEntries(
    [...story.session.graph.links().keys()].map((place) => [place, story.session.linkLook(place)]),
  );

test.each([
  ['ring', '', true],
  ['rescue', 'ABCDE', true],
  ['kinds', 'ABC', true],
  ['tree', 'ACE', false],
])(
  'the %s scene starts at rest and ends with "%s"; phantom links on the way: %s',
  (scene, kept, hasPhantoms) => {
    const story = begin(links, { links: scene });
    expect(story.canStep).toBe(false);
    const seen = new Set();
    while (story.hasNext) {
      story.play('next');
      for (const kind of Object.values(kindsIn(story))) seen.add(kind);
    }
    expect([unfreed(story), seen.has('phantom')]).toEqual([kept, hasPhantoms]);
    expect(Object.values(kindsIn(story))).not.toContain('phantom');
    story.session.graph.heap.verify();
  },
);

test('the weak link that rescues a cycle ends strong, and the cycle is closed by another weak one', () => {
  const story = begin(links, { links: 'rescue' });
  expect(kindsIn(story)).toMatchObject({ 'D.left': 'weak', 'C.left': 'weak', 'B.left': 'strong' });
  while (story.hasNext) story.play('next');
  expect(kindsIn(story)).toMatchObject({ 'D.left': 'strong', 'C.left': 'strong', 'B.left': 'weak' });
});
