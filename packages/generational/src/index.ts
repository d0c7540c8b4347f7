export { type GenerationalOptions, generational } from './generational';
export { appelNursery, boundedNursery, fixedNursery, type Nursery } from './nursery';
