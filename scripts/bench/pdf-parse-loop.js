// The baseline: pdf-parse's text of each PDF listed on standard input, one after another on one thread.
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { PDFParse } from 'pdf-parse';

for (const path of (await text(process.stdin)).split('\n')) {
  const parser = new PDFParse({ data: readFileSync(path) });
  try {
    await parser.getText();
  } finally {
    await parser.destroy();
  }
}
