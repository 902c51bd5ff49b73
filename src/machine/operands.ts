/** Splits at the commas that are outside all brackets. */
export function splitOperands(text: string): string[] {
  const operands: string[] = [];
  let [depth, start] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth--;
    else if (character === ',' && depth === 0) {
      operands.push(text.slice(start, at).trim());
      start = at + 1;
    }
  }
  const last = text.slice(start).trim();
  return last === '' ? operands : [...operands, last];
}

export interface Words {
  /** `lock` or `rep`. */
  readonly prefix: string | undefined;
  readonly mnemonic: string;
  readonly operands: readonly string[];
}

const INSTRUCTION = /^(?:(lock|rep[a-z]{0,2}|notrack|bnd)[\s;]+)?(\S*)(.*)$/s;

export function splitInstruction(text: string): Words {
  const [, prefix, mnemonic = '', rest = ''] = INSTRUCTION.exec(text.trim()) ?? [];
  return { prefix, mnemonic, operands: splitOperands(rest) };
}
