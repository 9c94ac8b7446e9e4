/** Writes small PDFs from raw page content, so that each test states exactly what is on its page. */

export interface Jpeg {
  bytes: Uint8Array;
  width: number;
  height: number;
}

export interface PageSpec {
  /** Content stream. Fonts: /F Helvetica, /T Times, /S Symbol, /C SimSun in GBK. XObjects: /Form, /Picture. */
  content: string;
  /** Entries of the content stream's dictionary, such as a filter. */
  contentEntries?: string;
  size?: [width: number, height: number];
  /** Further entries of the page dictionary, such as `/Rotate 90`. */
  entries?: string;
  /** Further resources, such as `/ExtGState << … >>`. */
  resources?: string;
  /** Further fonts and XObjects, as entries of their dictionaries. */
  fonts?: string;
  xObjects?: string;
  form?: { content: string; matrix: string };
  picture?: Jpeg;
}

/** The rest of a file. In any dictionary, `@name` refers to the object of that name. */
export interface FileSpec {
  catalog?: string;
  objects?: Record<string, string>;
}

export const PAGE_WIDTH = 600;
export const PAGE_HEIGHT = 800;

const font = (name: string, entries = '') => `<< /Type /Font /Subtype /Type1 /BaseFont /${name} ${entries} >>`;
const LATIN = '/Encoding /WinAnsiEncoding';
const SIMSUN = `<< /Type /Font /Subtype /Type0 /BaseFont /SimSun /Encoding /GBK-EUC-H /DescendantFonts [<<
  /Type /Font /Subtype /CIDFontType2 /BaseFont /SimSun /DW 500
  /FontDescriptor << /Type /FontDescriptor /FontName /SimSun /Flags 6 >>
  /CIDSystemInfo << /Registry (Adobe) /Ordering (GB1) /Supplement 2 >> >>] >>`;
const FONTS = `/F ${font('Helvetica', LATIN)} /T ${font('Times-Roman', LATIN)} /S ${font('Symbol')} /C ${SIMSUN}`;

export const stream = (entries: string, data: string) =>
  `<< ${entries} /Length ${data.length} >>\nstream\n${data}\nendstream`;

/** A `null` page is an entry of the page tree that leads nowhere. */
export function buildPdf(pages: (PageSpec | string | null)[], trailerEntries = '', rest: FileSpec = {}): Buffer {
  const names = Object.keys(rest.objects ?? {});
  const objects = [`<< /Type /Catalog /Pages 2 0 R ${rest.catalog ?? ''} >>`, '', ...Object.values(rest.objects ?? {})];
  const resolved = (body: string) =>
    body.replace(/^[^]*?(?:\nstream\n|$)/, (head) =>
      head.replace(/@(\w+)/g, (_, name) => `${names.indexOf(name) + 3} 0 R`),
    );
  const add = (body: string) => `${objects.push(body)} 0 R`;
  const kids = pages.map((page) => {
    if (page === null) return add('(lost)');
    const spec: PageSpec = typeof page === 'string' ? { content: page } : page;
    const { content, size = [PAGE_WIDTH, PAGE_HEIGHT], entries = '', form, picture } = spec;
    let xObjects = spec.xObjects ?? '';
    if (form) {
      xObjects += `/Form ${add(stream(`/Subtype /Form /BBox [0 0 999 999] /Matrix [${form.matrix}]`, form.content))}`;
    }
    if (picture) {
      const format = '/Subtype /Image /ColorSpace /DeviceRGB /BitsPerComponent 8 /Filter /DCTDecode';
      const data = Buffer.from(picture.bytes).toString('latin1');
      xObjects += `/Picture ${add(stream(`${format} /Width ${picture.width} /Height ${picture.height}`, data))}`;
    }
    const resources = `/Resources << /Font << ${FONTS} ${spec.fonts ?? ''} >> /XObject << ${xObjects} >> ${spec.resources ?? ''} >>`;
    const contents = `/Contents ${add(stream(spec.contentEntries ?? '', content))}`;
    return add(`<< /Type /Page /Parent 2 0 R /MediaBox [0 0 ${size.join(' ')}] ${entries} ${resources} ${contents} >>`);
  });
  objects[1] = `<< /Type /Pages /Count ${kids.length} /Kids [${kids.join(' ')}] >>`;

  let file = '%PDF-1.7\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((body, index) => {
    table += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${index + 1} 0 obj\n${resolved(body)}\nendobj\n`;
  });
  const trailer = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R ${trailerEntries} >>`;
  return Buffer.from(`${file}${table}${trailer}\nstartxref\n${file.length}\n%%EOF\n`, 'latin1');
}

/** Text whose baseline starts at (x, y), with y measured down from the top of the page as the reader gives it. */
export function text(string: string, x: number, y: number, size = 10, fontName = 'F'): string {
  return `BT /${fontName} ${size} Tf ${x} ${PAGE_HEIGHT - y} Td (${string.replace(/[()]/g, '\\$&')}) Tj ET\n`;
}

/** Places the page's picture with its top left corner at (x, y). */
export function place(x: number, y: number, width: number, height: number): string {
  return `q ${width} 0 0 ${height} ${x} ${PAGE_HEIGHT - y - height} cm /Picture Do Q\n`;
}

/** A rectangle's path, with its top left corner at (x, y). */
export function box(x: number, y: number, width: number, height: number): string {
  return `${x} ${PAGE_HEIGHT - y - height} ${width} ${height} re`;
}
