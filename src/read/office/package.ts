/** A Word file or workbook is a zip archive of XML parts, which name each other through relationships. */
import { UnreadableError } from '../../model/errors.js';
import { damaged, unpacksPastLimit } from '../refusals.js';
import { childrenNamed, type Consumers, type Element, parseXml } from './xml.js';
import { Zip, type ZipEntry } from './zip.js';

export interface Relationship {
  id: string;
  /** The last word of its URI, such as `styles`. */
  type: string;
  partName: string;
}

const BYTES_PER_MB = 2 ** 20;

/** Part names ignore case, and some programs write them as Windows paths or URLs. */
const keyOf = (partName: string): string =>
  partName.replaceAll('\\', '/').replaceAll('%20', ' ').replace(/^\//, '').toLowerCase();

function resolve(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (target.startsWith('/') ? target : folder + target).split('/')) {
    if (step === '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  return steps.join('/');
}

/** Each method throws `UnreadableError`. Only the parts that are read are unpacked, so pictures cost nothing. */
export class OfficePackage {
  private readonly zip: Zip;
  private readonly entries: Map<string, ZipEntry>;

  /** `unpacked` is shared with the packages inside this one. */
  constructor(
    bytes: Uint8Array,
    private readonly maxUnpackedMb: number,
    private readonly unpacked = { bytes: 0 },
  ) {
    this.zip = new Zip(bytes);
    this.entries = new Map(this.zip.entries.map((entry) => [keyOf(entry.name), entry]));
  }

  has(partName: string): boolean {
    return this.entries.has(keyOf(partName));
  }

  xml(partName: string, consumers?: Consumers): Element {
    return parseXml(this.unpack(partName), partName, consumers);
  }

  /** The part that the first relationship of a type leads to, if there is one. */
  relatedXml(relationships: Relationship[], type: string, consumers?: Consumers): Element | undefined {
    const partName = relationships.find((relationship) => relationship.type === type)?.partName;
    return partName === undefined ? undefined : this.xml(partName, consumers);
  }

  embeddedPackage(partName: string): OfficePackage {
    return new OfficePackage(this.unpack(partName), this.maxUnpackedMb, this.unpacked);
  }

  /** The document or workbook itself. */
  mainPartName(): string | undefined {
    const declared = this.relationshipsOf('').find(({ type }) => type === 'officeDocument')?.partName;
    return declared ?? ['word/document.xml', 'xl/workbook.xml'].find((partName) => this.has(partName));
  }

  /** Links to other files are left out. */
  relationshipsOf(partName: string): Relationship[] {
    const folder = partName.slice(0, partName.lastIndexOf('/') + 1);
    const listName = `${folder}_rels/${partName.slice(folder.length)}.rels`;
    if (!this.has(listName)) return [];
    return childrenNamed(this.xml(listName), 'Relationship')
      .filter(({ attributes }) => attributes.TargetMode !== 'External')
      .map(({ attributes: { Id = '', Type = '', Target = '' } }) => ({
        id: Id,
        type: Type.slice(Type.lastIndexOf('/') + 1),
        partName: resolve(folder, Target),
      }));
  }

  private unpack(partName: string): Uint8Array {
    const entry = this.entries.get(keyOf(partName));
    if (!entry) throw damaged(`its part ${partName} is missing`);
    if (entry.isEncrypted) {
      throw new UnreadableError('The file is a password-protected archive. Unpack it, and audit the files inside.');
    }
    this.unpacked.bytes += entry.unpackedBytes;
    if (this.unpacked.bytes > this.maxUnpackedMb * BYTES_PER_MB) throw unpacksPastLimit(this.maxUnpackedMb);
    return this.zip.unpack(entry);
  }
}
