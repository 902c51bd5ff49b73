import { bits, roundWidth, type Value } from '../values/index.js';
import { type Graph, usesOf } from './graph.js';

/**
 * How many low bits of each atom the function needs. An atom that is missing is dead, as most phis are. A counter
 * that lives in half of a register gets the width that it has in the source.
 */
export function findDemand(graph: Graph): ReadonlyMap<string, number> {
  const definitions = new Map<string, Value[]>();
  const define = (name: string, value: Value) => definitions.set(name, [...(definitions.get(name) ?? []), value]);
  const needed = new Set<Value>();
  for (const { steps, ending } of graph.values()) {
    for (const step of steps) {
      if (step.kind === 'assign') define(step.target.name, step.value);
      else for (const value of usesOf(step)) needed.add(value);
    }
    if (ending.result) needed.add(ending.result);
    for (const { condition, moves } of ending.links) {
      needed.add(condition);
      for (const [name, value] of moves) define(name, value);
    }
  }
  const demand = new Map<string, number>();
  for (const value of needed) {
    const part = value.op === 'extract' && value.args[0]?.op === 'atom' ? value.args[0] : undefined;
    const whole = part ?? value;
    if (whole.op !== 'atom') {
      for (const arg of value.args) needed.add(arg);
      continue;
    }
    const sources = definitions.get(whole.name);
    const width = sources ? Math.min(whole.width, roundWidth(Number(value.number) + value.width)) : whole.width;
    if (width <= (demand.get(whole.name) ?? 0)) continue;
    demand.set(whole.name, width);
    for (const source of sources ?? []) needed.add(bits(source, 0, width));
  }
  return demand;
}
