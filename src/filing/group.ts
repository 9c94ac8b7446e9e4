/** Sorts the documents of a folder or an archive into filings. */
import { groupBy, remembered } from '../model/lists.js';
import type { Profile } from './facts/types.js';

export interface Member {
  path: string;
  /** Absent for a file that could not be read. */
  profile?: Profile;
}

export interface Group<Item> {
  fccId?: string;
  members: Item[];
}

/** Documents differ in whether they print the hyphen after the grantee code. */
export const idKey = (fccId: string): string => fccId.replaceAll('-', '');

const ownId = ({ profile }: Member): string | undefined => profile?.fccIds[0]?.text;
const isExhibit = ({ profile }: Member): boolean => profile?.kind === 'exhibit';
const folderOf = (path: string): string => path.replace(/[^/\\]*$/, '');
const parentOf = (folder: string): string => folderOf(folder.slice(0, -1));

function onlyOne<Item>(items: Iterable<Item | undefined>): Item | undefined {
  const distinct = new Set([...items].filter((item) => item !== undefined));
  return distinct.size === 1 ? [...distinct][0] : undefined;
}

/** For each document, what it is grouped by: an FCC ID, or for an exhibit without one its own path. */
type Keys = Map<Member, string | undefined>;

function keysByOwnId(members: readonly Member[], exhibitIds: ReadonlySet<string>): Keys {
  const keyOf = (member: Member): string | undefined => {
    // One manual may serve several products.
    const ids = member.profile?.fccIds.map(({ text }) => idKey(text)) ?? [];
    return (isExhibit(member) ? undefined : ids.find((id) => exhibitIds.has(id))) ?? ids[0];
  };
  return new Map(members.map((member) => [member, keyOf(member)]));
}

/** Joins a folder's exhibit to companions that agree on an ID, where its own is missing or is that of no companion. */
function joinWithinFolder(
  inFolder: readonly Member[],
  keys: Keys,
  exhibitIds: ReadonlySet<string>,
  companionIds: ReadonlySet<string | undefined>,
): void {
  const [exhibits, others] = [inFolder.filter(isExhibit), inFolder.filter((member) => !isExhibit(member))];
  const keysOf = (members: Member[]): (string | undefined)[] => members.map((member) => keys.get(member));
  const [exhibitKey, otherKey] = [onlyOne(keysOf(exhibits)), onlyOne(keysOf(others))];
  if (exhibitKey && otherKey && !companionIds.has(exhibitKey) && !exhibitIds.has(otherKey))
    for (const member of others) keys.set(member, exhibitKey);
  const isOneProduct = keysOf(exhibits).every((key) => !key || key === otherKey);
  for (const exhibit of exhibits.filter((each) => !keys.get(each)))
    keys.set(exhibit, (isOneProduct ? otherKey : undefined) ?? `path ${exhibit.path}`);
}

/** For each folder, the filing of its one exhibit, or else the only filing in the nearest folder around it that has any. */
function homesOf(folders: ReadonlyMap<string, readonly Member[]>, keys: Keys): Map<string, string> {
  const keysUnder = new Map<string, Set<string>>();
  for (const [{ path }, key] of keys) {
    for (let folder = folderOf(path); key; folder = parentOf(folder)) {
      remembered(keysUnder, folder, () => new Set<string>()).add(key);
      if (folder === '') break;
    }
  }
  function homeOf(folder: string): string | undefined {
    const ofExhibit = onlyOne((folders.get(folder) ?? []).filter(isExhibit).map((each) => keys.get(each)));
    const under = keysUnder.get(folder);
    if (ofExhibit || under) return ofExhibit ?? onlyOne(under ?? []);
    return folder === '' ? undefined : homeOf(parentOf(folder));
  }
  return new Map([...folders.keys()].map((folder) => [folder, homeOf(folder) ?? `folder ${folder}`]));
}

/** Filings come in the order of their first documents, and keep their documents' order. */
export function groupIntoFilings<Item extends Member>(members: readonly Item[]): Group<Item>[] {
  const exhibitIds = new Set(
    members
      .filter(isExhibit)
      .flatMap((member) => ownId(member) ?? [])
      .map(idKey),
  );
  const keys = keysByOwnId(members, exhibitIds);
  const companionIds = new Set(members.filter((member) => !isExhibit(member)).map((member) => keys.get(member)));
  const folders = groupBy(members, ({ path }) => folderOf(path));
  for (const inFolder of folders.values()) joinWithinFolder(inFolder, keys, exhibitIds, companionIds);
  const homes = homesOf(folders, keys);

  const groups = groupBy(members, (member) => keys.get(member) ?? homes.get(folderOf(member.path)));
  return [...groups].map(([key, grouped]) => {
    const ids = grouped.flatMap(({ profile }) => profile?.fccIds ?? []).map(({ text }) => text);
    return { fccId: ids.find((id) => idKey(id) === key), members: grouped };
  });
}

/** Whether any filing has both an exhibit and a document to compare it with. */
export function hasSomethingToCompare(members: readonly Member[]): boolean {
  const isCompanion = ({ profile }: Member): boolean =>
    profile !== undefined && !['exhibit', 'other'].includes(profile.kind);
  return (
    members.some(isCompanion) &&
    groupIntoFilings(members).some((group) => group.members.some(isExhibit) && group.members.some(isCompanion))
  );
}
