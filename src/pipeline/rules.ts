/** The catalogue of rules, for the stages that may not look inside `verify/`. */
export { RULES } from '../verify/index.js';
