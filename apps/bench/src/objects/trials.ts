import { runCache } from './cache';
import { runDocument } from './documents';
import { runGraph } from './graph';
import { runSharedMap } from './shared-map';

export const trials = { document: runDocument, graph: runGraph, cache: runCache, sharedMap: runSharedMap };
