/** Some bits of a register. `whole` is its 64-bit name, or `xmmN` for a vector register. */
export interface Register {
  readonly whole: string;
  readonly low: number;
  readonly width: number;
}

function* listRegisters(): Generator<[string, Register]> {
  const family = (...names: string[]) =>
    names.map((name, index): [string, Register] => [name, { whole: names[0] ?? '', low: 0, width: 64 >> index }]);
  for (const letter of 'abcd') {
    yield* family(`r${letter}x`, `e${letter}x`, `${letter}x`, `${letter}l`);
    yield [`${letter}h`, { whole: `r${letter}x`, low: 8, width: 8 }];
  }
  for (const name of ['si', 'di', 'bp', 'sp']) yield* family(`r${name}`, `e${name}`, name, `${name}l`);
  for (let n = 8; n < 16; n++) yield* family(`r${n}`, `r${n}d`, `r${n}w`, `r${n}b`);
  for (let n = 0; n < 32; n++) {
    for (const [index, letter] of [...'xyz'].entries())
      yield [`${letter}mm${n}`, { whole: `xmm${n}`, low: 0, width: 128 << index }];
  }
}

/** By name, with the `%`. */
export const REGISTERS: ReadonlyMap<string, Register> = new Map(
  [...listRegisters()].map(([name, register]) => [`%${name}`, register]),
);

export const SUFFIX_WIDTHS: Readonly<Record<string, number>> = { b: 8, w: 16, l: 32, q: 64 };
