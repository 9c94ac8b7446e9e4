import { ruleBookOf } from '../report/rule-book.js';
import { RULES } from '../verify/index.js';

/** Gives the reports each rule's title and citation. */
export const RULE_BOOK = ruleBookOf(RULES);
