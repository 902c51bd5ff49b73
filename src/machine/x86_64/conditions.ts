import { conditionCodes } from '../values/index.js';

export const CONDITION_CODES = conditionCodes([
  ['eq', 'e z', 'ne nz'],
  ['ult', 'b c nae', 'ae nb nc'],
  ['ule', 'be na', 'a nbe'],
  ['slt', 'l nge', 'ge nl'],
  ['sle', 'le ng', 'g nle'],
  ['negative', 's', 'ns'],
  ['overflow', 'o', 'no'],
  ['parity', 'p pe', 'np po'],
]);
