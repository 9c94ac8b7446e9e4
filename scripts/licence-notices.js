// Gathers the licence notices of everything that the browser edition holds.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;
const NOTICE_FILE = /^(licen[cs]e|copying|notice)/i;
const RULE = '='.repeat(72);

const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n').trim();

export const noticesIn = (folder) =>
  readdirSync(folder)
    .filter((name) => NOTICE_FILE.test(name))
    .sort()
    .map((name) => read(join(folder, name)));

function packageNotice(folder) {
  const { name, version, license, author } = JSON.parse(read(join(folder, 'package.json')));
  const texts = noticesIn(folder);
  if (texts.length === 0 && !license) throw new Error(`${name} states no licence, so it can't go into the page.`);
  const credit = `By ${author?.name ?? author ?? 'its authors'}, under the ${license} licence.`;
  return { title: `${name} ${version}`, texts: texts.length > 0 ? texts : [credit] };
}

/** `paths` are the files that went into the page. `others` are notices, `{ title, texts }`, of parts of packages. */
export function licenceNotices(paths, others) {
  const folders = new Set(paths.flatMap((path) => PACKAGE_FOLDER.exec(path.replaceAll('\\', '/'))?.[0] ?? []));
  const packages = [...folders].map(packageNotice).sort((one, other) => (one.title < other.title ? -1 : 1));
  return [...packages, ...others]
    .map(({ title, texts }) => `${RULE}\n${title}\n${RULE}\n\n${texts.join('\n\n')}`)
    .join('\n\n');
}
