/* The process that runs one trial of a paper, and prints what it returns as JSON. */
import { threadTargets } from '../threads/targets';
import { papers } from '.';

const [paper, trial, parameters] = process.argv.slice(2);
console.log(
  JSON.stringify(await (papers[paper] ?? threadTargets).trials[trial](JSON.parse(parameters) as never)),
);
