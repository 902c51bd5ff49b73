// The ways in which another thread can be ordered before or after a part of the function.
// `h` and `k` are flags of the context's own, and `z` is its own plain location.
import type { Context } from './context.js';
import type { Footprint } from './footprint.js';
import type { Trial } from './trial.js';

/** The other thread runs `open`, then its accesses, then `close`. The caller runs `before` and `after`. */
export interface Port {
  readonly open: string;
  readonly close: string;
  readonly before: string;
  readonly after: string;
  readonly lock?: string;
}

export const NO_PORT: Port = { open: '', close: '', before: '', after: '' };
const port = (parts: Partial<Port>): Port => ({ ...NO_PORT, ...parts });

/** All atomics of Java are sequentially consistent. */
export const ordersOf = ({ model }: Footprint) =>
  model === 'c11' ? { rlx: 'rlx', acq: 'acq', rel: 'rel' } : { rlx: 'sc', acq: 'sc', rel: 'sc' };

/** Looks at a lock, and leaves it as it was. */
export const probe = (lock: string) => `o=trylock(${lock}); if(o==1) {unlock(${lock})}`;

/** The other thread comes after a release of the function. */
export function exits(footprint: Footprint, trial: Trial, context: Context): Port[] {
  const { rlx, acq } = ordersOf(footprint);
  const ports = footprint.atomicWritten.flatMap((name) =>
    trial.written(name, context).flatMap((value) => {
      const open = `await(${name}==${value},${acq})`;
      // The location may have had that value before. After a write of its own, the thread can tell that it is new.
      return [port({ open }), port({ open: `store(${name},99,${rlx}); ${open}` })];
    }),
  );
  if (footprint.releaseFence) ports.push(port({ after: 'store(h,1,rlx)', open: 'await(h==1,acq)' }));
  for (const lock of footprint.locks) {
    const [open, close] = [`lock(${lock})`, `unlock(${lock})`];
    ports.push(port({ lock, open, close }), port({ lock, open: `${open}; ${close}` }));
    // The flag shows that the function had the lock first, without making anything happen before anything.
    ports.push(
      footprint.model === 'c11'
        ? port({ lock, after: 'store(h,1,rlx)', open: `await(h==1,rlx); ${open}`, close })
        : port({ lock, after: 'v=load(h,sc)', open: `store(h,1,sc); ${open}`, close }),
    );
  }
  return ports;
}

/** The other thread comes before an acquire of the function. */
export function entries(footprint: Footprint): Port[] {
  const { rel } = ordersOf(footprint);
  const c11 = footprint.model === 'c11';
  const ports = footprint.atomicRead.flatMap((name) =>
    footprint.values(name).flatMap((value) => {
      const close = `store(${name},${value},${rel})`;
      // The second makes sure, or shows, that the store came first. It needs no pin.
      return [
        port({ close }),
        c11
          ? port({ close, before: `await(${name}==${value},rlx)` })
          : port({ close: `${close}; o=load(k,sc)`, before: 'store(k,1,sc)' }),
      ];
    }),
  );
  if (footprint.acquireFence) ports.push(port({ close: 'store(k,1,rel)', before: 'await(k==1,rlx)' }));
  for (const lock of footprint.locks) {
    const [open, close] = [`lock(${lock})`, `unlock(${lock})`];
    ports.push(
      port({ lock, open, close }),
      port({ lock, close: `${open}; ${close}` }),
      c11
        ? port({ lock, open: `${open}; store(k,1,rlx)`, close, before: 'await(k==1,rlx)' })
        : port({ lock, open: `${open}; o=load(k,sc)`, close, before: 'store(k,1,sc)' }),
    );
  }
  return ports;
}
