declare module 'jstat' {
  const jStat: {
    mean(values: number[]): number;
    median(values: number[]): number;
    variance(values: number[], ofSample: boolean): number;
    studentt: {
      cdf(t: number, degrees: number): number;
      inv(probability: number, degrees: number): number;
    };
  };
  export default jStat;
}
