import type { RuleInfo } from '../model/result.js';

export type RuleBook = (id: string) => Pick<RuleInfo, 'id' | 'title'> & Partial<RuleInfo>;

/** Saved results may name a rule that this release doesn't know; its id then serves as its title. */
export function ruleBookOf(rules: readonly RuleInfo[]): RuleBook {
  const byId = new Map(rules.map((rule) => [rule.id, rule]));
  return (id) => byId.get(id) ?? { id, title: id };
}

/** A finding's own clause is more exact than that of its rule. */
export function citationOf(finding: { rule: string; citation?: string }, rules: RuleBook): string | undefined {
  return finding.citation ?? rules(finding.rule).citation;
}
