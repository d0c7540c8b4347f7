export { type GenerationalOptions, generational } from './generational';
export { appelNursery, boundedNursery, fixedNursery, type Nursery } from './nursery';
export { enMasse, type Promotion, type SurvivorOptions, survivorSpaces } from './promotion';
