// Writes docs/rules.md from the rules' metadata. With --check, fails if the page is out of date.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { RULES } from '../dist/verify/index.js';
import { fail, inProject } from './command.js';

const PAGE = inProject('docs/rules.md');
/** Formulas are full of characters that Markdown would take for emphasis, links, tags or table cells. */
const MARKUP_CHARACTER = /[\\*_[\]<|~$]/g;

const literal = (text) => text.replace(MARKUP_CHARACTER, '\\$&');

function section({ id, title, description, citation, caveat }) {
  const paragraphs = [`## ${id}`, `**${literal(title)}.** ${literal(description)}`, `Source: ${literal(citation)}`];
  return [...paragraphs, ...(caveat ? [`Caveat: ${literal(caveat)}`] : [])].join('\n\n');
}

const markdown = `# Rules

<!-- Generated from the rules in src/verify by "npm run docs:rules". Edit those, not this page. -->

Every check and note names its rule by one of these ids. \`rfaudit rules <id>\` prints the same text.

| Id | Subject |
| --- | --- |
${RULES.map(({ id, title }) => `| [${id}](#${id}) | ${literal(title)} |`).join('\n')}

${RULES.map(section).join('\n\n')}
`;
const page = await format(markdown, { ...(await resolveConfig(PAGE)), filepath: PAGE });

if (!process.argv.includes('--check')) writeFileSync(PAGE, page);
else if (!existsSync(PAGE) || readFileSync(PAGE, 'utf8') !== page) {
  fail('docs/rules.md is out of date. Run "npm run docs:rules".');
}
