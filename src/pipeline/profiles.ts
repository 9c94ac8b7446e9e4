/** Apart from `cross-check.ts`, so that a plain audit loads none of the comparing. */
export { hasSomethingToCompare } from '../filing/group.js';
