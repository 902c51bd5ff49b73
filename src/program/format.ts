import type { Expr } from './expr.js';
import { blockAt, reversePostorder } from './graph.js';
import type { Edge, Location, MemoryEvent, Overlap, Program, Statement, Terminator } from './program.js';

interface Naming {
  readonly variable: (name: string) => string;
  readonly block: (index: number) => string;
  readonly lines: boolean;
}

function showExpr(expr: Expr, naming: Naming): string {
  if (expr.op === 'var') return `${naming.variable(expr.name)}:${expr.width}`;
  if (expr.op === 'const') return `${BigInt.asIntN(Math.max(expr.width, 2), expr.value)}:${expr.width}`;
  if (expr.op === 'symbol') return `@${expr.name}`;
  const head = expr.op === 'opaque' ? `${expr.arbitrary ? '!' : '?'}${expr.name}` : expr.op;
  return `${head}.${expr.width}(${expr.args.map((arg) => showExpr(arg, naming)).join(', ')})`;
}

const showPointee = (pointee: string | undefined) => (pointee === undefined ? '' : `{${pointee}}`);

function showOverlap({ inner, outer, first, step, count, period, size, idle }: Overlap): string {
  const starts = `${first} + ${step} * (0..${count - 1}) + ${period} * n`;
  return `{${inner}} may be {${outer}} + ${starts}${size === undefined ? '' : ` within ${size}`}${idle ? ' idle' : ''}`;
}

function showLocation({ space, object, address, width, sharing, pointer, pointee }: Location, naming: Naming): string {
  const within = object ? `${showExpr(object, naming)} + ` : '';
  return `${sharing ? `${sharing} ` : ''}${space}[${within}${showExpr(address, naming)}]:${width}${pointer ? '*' : ''}${showPointee(pointee)}`;
}

const FLAGS = ['piece', 'declaredVolatile', 'streaming', 'final', 'initial', 'unorderedRead', 'barrier', 'signal'];

const showFlags = (event: MemoryEvent) =>
  Object.entries(event)
    .flatMap(([key, value]) => (value === true && FLAGS.includes(key) ? [` ${key}`] : []))
    .sort()
    .join('');

function showEvent(event: MemoryEvent, naming: Naming): string {
  const show = (expr: Expr) => showExpr(expr, naming);
  switch (event.op) {
    case 'fence':
      return `fence ${event.order}`;
    case 'call': {
      const result = event.target
        ? `${show(event.target)}${event.pointer ? '*' : ''}${showPointee(event.pointee)} = `
        : '';
      return `${result}call ${event.kind} ${event.callee}(${event.args.map(show).join(', ')})`;
    }
    case 'load':
      return `${show(event.target)} = load ${event.order} ${showLocation(event.location, naming)}`;
    case 'store':
      return `store ${event.order} ${showLocation(event.location, naming)}, ${show(event.value)}`;
    case 'update': {
      const head = `${show(event.target)} = update ${event.order} ${showLocation(event.location, naming)}`;
      const when = event.when ? ` when ${show(event.when)} else ${event.failureOrder ?? event.order}` : '';
      return `${head}, ${show(event.value)}${when}${event.spurious ? ` spurious ${show(event.spurious)}` : ''}`;
    }
  }
}

function showEdge({ to, moves = [] }: Edge, naming: Naming): string {
  const shown = moves.map((move) => `${showExpr(move.target, naming)} = ${showExpr(move.value, naming)}`);
  return `${naming.block(to)}${shown.length > 0 ? ` {${shown.join(', ')}}` : ''}`;
}

function showStep(step: Statement | Terminator, naming: Naming): string {
  const show = (expr: Expr) => showExpr(expr, naming);
  switch (step.op) {
    case 'assign':
      return `${show(step.target)} = ${show(step.value)}`;
    case 'assume':
      return `assume ${show(step.condition)}`;
    case 'check':
      return `check ${show(step.condition)} else ${step.otherwise}`;
    case 'require':
      return `require ${show(step.condition)} else ${step.reason}`;
    case 'unknown':
      return `unknown ${step.reason}`;
    case 'jump':
      return `jump ${showEdge(step.edge, naming)}`;
    case 'branch':
      return `branch ${show(step.condition)} ? ${showEdge(step.taken, naming)} : ${showEdge(step.otherwise, naming)}`;
    case 'return':
      return step.value ? `return ${show(step.value)}` : 'return';
    case 'throw':
    case 'deoptimize':
    case 'trap':
    case 'unreachable':
      return step.op;
    default:
      return `${showEvent(step, naming)}${showFlags(step)}${step.marked ? ` marked ${step.marked}` : ''}${step.name ? ` as ${step.name}` : ''}`;
  }
}

function showProgram(program: Program, order: readonly number[], naming: Naming): string {
  const parameters = program.parameters.map(
    (parameter) =>
      showExpr(parameter, naming) +
      (parameter.pointer ? ` ${parameter.pointer.type}${parameter.pointer.nullable ? '?' : '*'}` : '') +
      showPointee(parameter.pointer?.pointee),
  );
  const machine = program.machine ? ` machine${program.machine.implicitFences ? ' implicit-fences' : ''}` : '';
  const lines = [`(${parameters.join(', ')})${machine}`, ...(program.overlaps ?? []).map(showOverlap)];
  for (const index of order) {
    const block = blockAt(program, index);
    lines.push(`${naming.block(index)}:`);
    for (const step of [...block.statements, block.end]) {
      lines.push(
        `  ${showStep(step, naming)}${naming.lines && step.line !== undefined ? `  ; line ${step.line}` : ''}`,
      );
    }
  }
  return lines.join('\n');
}

/** The program as text, for people. */
export function formatProgram(program: Program): string {
  const naming: Naming = { variable: (name) => name, block: (index) => blockAt(program, index).label, lines: true };
  return program.name + showProgram(program, [...program.blocks.keys()], naming);
}

/** All that the program means and nothing else: no lines, labels, variable names or unreachable blocks. */
export function normalise(program: Program): string {
  const order = reversePostorder(program);
  const blocks = new Map(order.map((block, index) => [block, `b${index}`]));
  const names = new Map<string, string>();
  const variable = (name: string) => {
    const known = names.get(name) ?? `v${names.size}`;
    names.set(name, known);
    return known;
  };
  return showProgram(program, order, { variable, block: (index) => blocks.get(index) ?? '', lines: false });
}
