/* The process that runs one trial of a paper, and prints what it returns as JSON. */
import { papers } from '.';

const [paper, trial, parameters] = process.argv.slice(2);
console.log(JSON.stringify(await papers[paper].trials[trial](JSON.parse(parameters) as never)));
