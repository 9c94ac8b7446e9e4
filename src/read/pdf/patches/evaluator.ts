/** The part of pdf.js's parser that runs a page's content. */
export interface Evaluator {
  options: { maxImageSize: number };
}

/** A document that is opened without its images will never be drawn. */
export const isReadingOnly = ({ options }: Evaluator): boolean => options.maxImageSize === 0;
