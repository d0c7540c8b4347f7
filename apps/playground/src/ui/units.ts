export const KIB = 1024;

export function showBytes(bytes: number): string {
  return bytes < KIB * KIB
    ? `${Math.round(bytes / KIB)} KiB`
    : `${Number((bytes / KIB / KIB).toFixed(1))} MiB`;
}

export function showMs(ms: number): string {
  return `${ms.toFixed(ms < 10 ? 2 : 0)} ms`;
}
