import type { RuleInfo } from '../../model/result.js';

export type RuleBook = (id: string) => Pick<RuleInfo, 'id' | 'title'> & Partial<RuleInfo>;

/** Saved results may name a rule that this release doesn't know; its id then serves as its title. */
export function ruleBookOf(rules: readonly RuleInfo[]): RuleBook {
  const byId = new Map(rules.map((rule) => [rule.id, rule]));
  return (id) => byId.get(id) ?? { id, title: id };
}
