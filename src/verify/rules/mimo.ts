import { correlatedGain, sum, uncorrelatedGain } from '../../rf/mimo.js';
import { hasTag, inDecibels, isInTable, type Value } from '../ledger.js';
import type { Proposal, Rule } from '../rule.js';
import { formula, printed, type Term } from '../term.js';

const CHAIN_COUNTS = [2, 3, 4];

function totalPower(chains: readonly Value[]): Term {
  return formula({
    inputs: chains.map((chain) => [printed(chain), 'mW']),
    compute: sum,
    show: (...powers) => powers.join(' + '),
    unit: 'mW',
    slips: { 'only the strongest chain was counted': Math.max },
  });
}

function* directionalGains(chains: readonly Value[]): Generator<[string, Term]> {
  const inputs = chains.map((chain) => [printed(chain), 'numeric'] as const);
  const count = chains.length;
  const gainOf = (compute: (...gains: number[]) => number, show: (...gains: string[]) => string): Term =>
    formula({ inputs, compute, show, unit: 'numeric' });
  if (count > 1) {
    yield [
      'correlated',
      gainOf(correlatedGain, (...gains) => `(${gains.map((each) => `√${each}`).join(' + ')})² / ${count}`),
    ];
    yield ['uncorrelated', gainOf(uncorrelatedGain, (...gains) => `(${gains.join(' + ')}) / ${count}`)];
  }
  for (const arrayGain of [...(count > 1 ? [count] : CHAIN_COUNTS), 1]) {
    yield [
      `array of ${arrayGain}`,
      gainOf(
        (...gains) => Math.max(...gains) * arrayGain,
        (...gains) => `max(${gains.join(', ')}) × ${arrayGain}`,
      ),
    ];
  }
}

export const mimo: Rule = {
  id: 'mimo',
  title: 'MIMO total power and directional gain',
  description:
    'Chains add in mW. Directional gain is 10·log[(Σ10^(G/20))²/N] for correlated signals, 10·log[Σ10^(G/10)/N] for uncorrelated ones, or the highest gain plus the array gain 10·log(N/Nss).',
  citation: 'KDB 662911 D01 v02r01, sections E and F',
  caveat: 'These formulas were not checked against their source.',
  roles: ['power', 'gain'],
  *propose(target, scope): Generator<Proposal> {
    if (!hasTag(target, 'sum', 'directional')) return;
    const before = scope
      .beside(target.role)
      .filter((value) => value.position < target.position && !hasTag(value, 'sum', 'directional', 'operand'));
    const named = before.filter((value) => hasTag(value, 'chain'));
    const pool = named.length > 1 ? named : before;
    const chains = pool.filter(({ quantity }) => quantity.unit === pool[0]?.quantity.unit).reverse();
    const certainty = named.length > 1 && isInTable(target) ? 'labelled' : 'likely';
    if (target.role === 'power' && chains.length > 1) yield { term: totalPower(chains), certainty };
    if (target.role !== 'gain' || chains.length === 0 || !inDecibels(target)) return;
    for (const [branch, term] of directionalGains(chains)) yield { term, branch, certainty };
  },
};
