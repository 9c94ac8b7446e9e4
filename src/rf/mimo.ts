/** Directional gain by KDB 662911 D01, section F. Gains are numeric. */

const sum = (terms: number[]): number => terms.reduce((total, term) => total + term, 0);

export const correlatedGain = (...gains: number[]): number => sum(gains.map(Math.sqrt)) ** 2 / gains.length;
export const uncorrelatedGain = (...gains: number[]): number => sum(gains) / gains.length;
