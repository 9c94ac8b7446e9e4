import type { RuleInfo } from '../../model/result.js';
import { RULES } from '../../pipeline/rules.js';
import { type Line, printParagraphs } from '../../report/terminal.js';
import type { Invocation } from '../arguments.js';
import { standardOutput } from '../destination.js';
import { EXIT } from '../exit-code.js';
import { UsageError } from '../messages.js';

const COLUMN_GAP = 2;

function listRules(): Line[][] {
  const idColumns = Math.max(...RULES.map(({ id }) => id.length)) + COLUMN_GAP;
  return [
    RULES.map(({ id, title }) => ({ lead: id.padEnd(idColumns), text: title })),
    [{ text: '"rfaudit rules <id>" explains one.', style: 'dim' }],
  ];
}

function explainRule({ id, title, description, citation, caveat }: RuleInfo): Line[][] {
  return [
    [{ text: `${id}: ${title}`, style: 'bold' }],
    [{ text: description }],
    [{ lead: 'Source: ', text: citation }, ...(caveat ? [{ lead: 'Caveat: ', text: caveat }] : [])],
  ];
}

export async function run({ operands }: Invocation): Promise<number> {
  const [id, ...surplus] = operands;
  if (surplus.length > 0) throw new UsageError('rules takes one id at most.');
  const rule = RULES.find((candidate) => candidate.id === id);
  if (id !== undefined && !rule) throw new UsageError(`There is no rule "${id}". "rfaudit rules" lists them.`);

  const destination = standardOutput();
  const text = printParagraphs(rule ? explainRule(rule) : listRules(), destination.textOptions);
  await destination.write(`${text.trimEnd()}\n`);
  return EXIT.success;
}
