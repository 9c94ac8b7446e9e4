import type { Evaluator } from '../library/internals.js';

/** A document that is opened without its images will never be drawn. */
export const isReadingOnly = ({ options }: Evaluator): boolean => options.maxImageSize === 0;
