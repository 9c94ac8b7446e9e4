/** Counts the figures of one set of documents, and keeps a line about each miss. */
export class Tally {
  /** For each figure, `{ part, whole }`. A plain count has no `whole`. */
  #figures = new Map();
  misses = [];

  /** Adds one case to a figure that is a share. */
  share(figure, holds) {
    const { part, whole } = this.#figures.get(figure) ?? { part: 0, whole: 0 };
    this.#figures.set(figure, { part: part + (holds ? 1 : 0), whole: whole + 1 });
  }

  /** Adds the faults of one document to a figure that is a count. */
  count(figure, path, faults) {
    this.#figures.set(figure, { part: (this.#figures.get(figure)?.part ?? 0) + faults.length });
    for (const fault of faults) this.miss(path, `${figure}: ${fault}`);
  }

  miss(path, text) {
    this.misses.push(`${path}: ${text}`);
  }

  /** A share in percent, or a count. */
  #valueOf(figure) {
    const { part, whole } = this.#figures.get(figure) ?? {};
    return whole ? (100 * part) / whole : part;
  }

  /** The thresholds that do not hold, in words. One on a figure that was not measured does not hold. */
  unmet({ atLeast = {}, atMost = {} }) {
    const breaches = (bounds, wording, holds) =>
      Object.entries(bounds)
        .map(([figure, bound]) => [figure, bound, this.#valueOf(figure)])
        .filter(([, bound, value]) => !holds(value, bound))
        .map(([figure, bound, value]) => {
          const measured = value === undefined ? 'not measured' : Number(value.toFixed(1));
          return `${figure} is ${measured}, and must be ${wording} ${bound}`;
        });
    return [
      ...breaches(atLeast, 'at least', (value, bound) => value >= bound),
      ...breaches(atMost, 'at most', (value, bound) => value <= bound),
    ];
  }

  toString() {
    const describe = ([figure, { part, whole }]) =>
      whole ? `${figure} ${part}/${whole} (${this.#valueOf(figure).toFixed(1)}%)` : `${figure} ${part}`;
    return [...this.#figures].map(describe).join(', ');
  }
}
