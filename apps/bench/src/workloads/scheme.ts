import { loadPrograms, type Program, runScheme } from '@tricolor/scheme';
import { MIB, type Run, type Workload, WrongResultError } from './workload';

/** One of the Scheme runtime's programs. It has two inputs, so any scale below a half means the small one. The live data includes room for the runtime to start. */
export function schemeWorkload(name: string, description: string, liveMebibytes: number): Workload {
  return {
    description: `Scheme: ${description}`,
    heapBytes: (): number => 64 * MIB,
    liveBytes: (): number => liveMebibytes * MIB,
    needs: 'cycles',
    runs: { rounds: 1, warmup: 1, repetitions: 2 },
    onHeap(heap, { scale }): Run {
      const { source, input, expected } = loadPrograms(scale < 0.5 ? 'small' : 'large').find(
        (each) => each.name === name,
      ) as Program;
      return (): number => {
        const output = runScheme(heap, source, { input });
        if (output !== expected) throw new WrongResultError(`${name} printed ${JSON.stringify(output)}`);
        return output.length;
      };
    },
  };
}
