import { EXCLUSION_LIMIT_1G, SAR_LIMIT_1G_W_KG } from '../../rf/kdb-d01.js';
import { hasTag, type Value } from '../ledger.js';
import { exposurePowers, powerRoutes } from '../power-routes.js';
import type { Certainty, Proposal, Rule } from '../rule.js';
import type { Scope } from '../scope.js';
import { constant, formula, printed, type Term } from '../term.js';
import { limitsFor } from './density-limit.js';
import { densityProposals } from './power-density.js';

interface Share {
  result: Term;
  limit: Term;
  unit?: string;
  certainty: Certainty;
}

/** The results in a row or stretch, each with a limit that it may be set against. */
function* sharesOf(target: Value, scope: Scope): Generator<Share> {
  const own = (role: Value['role']): readonly Value[] => {
    const beside = scope.beside(role);
    return beside.length > 0 ? beside : scope.inRecord(role);
  };
  const pairs = function* (results: readonly Value[], limits: readonly Term[]): Generator<Share> {
    for (const result of results) {
      const certainty = result.groups.includes(scope.group) ? 'labelled' : 'likely';
      for (const limit of limits) yield { result: printed(result), limit, unit: result.quantity.unit, certainty };
    }
  };
  const densities = own('density');
  if (densities.length > 0) yield* pairs(densities, limitsFor(target, scope));
  for (const threshold of own('power-threshold')) {
    const routes = [...exposurePowers(scope), ...powerRoutes(scope, 'erp')];
    const unit = threshold.quantity.unit === 'W' ? 'W' : 'mW';
    for (const { term } of routes) yield { result: term, limit: printed(threshold), unit, certainty: 'labelled' };
  }
  yield* pairs(own('exclusion-value'), [...own('exclusion-limit').map(printed), constant(EXCLUSION_LIMIT_1G)]);
  yield* pairs(
    [...own('sar-sum'), ...own('sar'), ...own('estimated-sar')],
    [...own('sar-limit').map(printed), constant(SAR_LIMIT_1G_W_KG)],
  );
  yield* pairs(own('field-strength'), own('field-limit').map(printed));
  if (densities.length > 0 || scope.beside('power').length === 0 || !scope.mentions('mpe')) return;
  for (const { term } of densityProposals(scope)) {
    for (const limit of limitsFor(target, scope)) yield { result: term, limit, unit: 'mW/cm²', certainty: 'likely' };
  }
}

function* marginsOf(target: Value, { result, limit, unit }: Share): Generator<Term> {
  const printedUnit = target.quantity.unit;
  const over = (
    compute: (value: number, limit: number) => number,
    show: (value: string, limit: string) => string,
    outcome?: string,
  ): Term =>
    formula({
      inputs: [
        [result, unit],
        [limit, unit],
      ],
      compute,
      show,
      unit: outcome,
    });
  if (printedUnit === 'dB' || printedUnit === 'dBm' || !printedUnit) {
    yield over(
      (v, l) => l / v,
      (v, l) => `${l} / ${v}`,
    );
    yield over(
      (v, l) => v / l,
      (v, l) => `${v} / ${l}`,
    );
  }
  if (printedUnit === '%' || !printedUnit)
    yield over(
      (v, l) => 1 - v / l,
      (v, l) => `1 − ${v} / ${l}`,
    );
  if (printedUnit !== 'dB' && printedUnit !== '%') {
    yield over(
      (v, l) => l - v,
      (v, l) => `${l} − ${v}`,
      unit,
    );
    yield over(
      (v, l) => v - l,
      (v, l) => `${v} − ${l}`,
      unit,
    );
  }
}

export const ratio: Rule = {
  id: 'ratio',
  title: 'Ratio and margin to the limit',
  description:
    'A ratio is a result divided by its own limit or threshold, as a fraction or a percentage. A margin is the limit over the result in dB, or their difference.',
  citation: 'KDB 447498 D01 v06, 7.2; 47 CFR 1.1307(b)(3)(ii)(B)',
  roles: ['ratio', 'margin'],
  *propose(target, scope): Generator<Proposal> {
    for (const share of sharesOf(target, scope)) {
      const { result, limit, unit } = share;
      const certainty = scope.group.table || hasTag(target, 'listed', 'derived') ? share.certainty : 'possible';
      if (target.role === 'margin') {
        for (const [index, term] of [...marginsOf(target, share)].entries())
          yield { term, certainty, branch: String(index) };
        continue;
      }
      const inputs = [[result, unit] as const, [limit, unit] as const];
      yield { term: formula({ inputs, compute: (v, l) => v / l, show: (v, l) => `${v} / ${l}` }), certainty };
      if (unit === 'V/m' || unit === 'A/m')
        yield {
          term: formula({ inputs, compute: (v, l) => (v / l) ** 2, show: (v, l) => `(${v} / ${l})²` }),
          certainty,
          branch: 'squared',
        };
    }
  },
};
