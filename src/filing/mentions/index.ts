/** Blocks → every amount with the words that say what it is. What they mean is for `facts/` to judge. */
import type { Block } from '../../model/blocks.js';
import { withNumberedBands } from './band-numbers.js';
import type { Mention } from './mention.js';
import { Outline } from './outline.js';
import { mentionsInStatement, statementsIn } from './prose.js';
import { mentionsInTable } from './table.js';

export { type Mention, ownWordsOf } from './mention.js';

export function mentionsIn(blocks: readonly Block[]): Mention[] {
  const outline = new Outline();
  const all = blocks.flatMap((block) => {
    const { passage } = block;
    outline.turnTo(passage.placeOf(0, 1).page);
    const mentions =
      block.kind === 'table'
        ? mentionsInTable(block, outline)
        : statementsIn(passage).flatMap((statement) => {
            outline.notice(statement.passage.text);
            return mentionsInStatement(statement, outline);
          });
    outline.passTo(passage.placeOf(passage.text.length - 1, passage.text.length).page);
    return mentions;
  });
  return withNumberedBands(all);
}
