/* The report's script. It runs in the browser, from the data in the page. */
import type { Report } from '../merge';
import { choice, element, note } from './dom';
import { ExperimentView } from './experiment-view';
import { studyView } from './study-view';

const { origins, experiments, studies }: Report = JSON.parse(
  document.getElementById('report')?.textContent ?? '',
);
const controls = element('nav', {});
const heapChoice = element('span', {});
const current = element('div', {});

function show(index: number): void {
  const view = new ExperimentView(experiments[index]);
  heapChoice.replaceChildren(view.heapChoice());
  current.replaceChildren(view.root);
}

if (experiments.length > 0) {
  controls.append(
    choice(
      'Workload',
      experiments.map(({ title }) => title),
      0,
      show,
    ),
    heapChoice,
  );
  show(0);
}
const claims = studies.map(studyView);
if (claims.length === 0)
  claims.push(
    note(
      "For a paper's claims beside our figures, save the output of tricolor paper NAME --json and give that file to tricolor report too.",
    ),
  );
document.body.append(
  element(
    'header',
    {},
    element('div', {}, element('h1', {}, 'Tricolor report'), ...origins.map(note)),
    controls,
  ),
  element('main', {}, current, ...claims),
);
