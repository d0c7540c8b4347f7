import type { Collector } from '@tricolor/heap';

export function withHelpersUp(collector: Collector): Collector;
