// Default domains, and the making of new ones. Unstable: for the Spanwise packages only.
export { chosenDomain, settleDomain, unset } from '../domains/default.js';
export { numericDomain } from '../domains/numeric.js';
