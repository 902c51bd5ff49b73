// Java also lets other threads write a closed location between two syncs. So each read of the subject may give a value
// of its own, and each read of the reference has to choose among them. That is checked outside loops.
import { reachableFrom } from '../code/index.js';
import { isSamePlace } from './cells.js';
import { choose } from './choose.js';
import type { Place } from './domain.js';
import { ANY, keepRead, lineOf, look, mayReadLater, payOwedRead, readAnyValue, VIEW } from './late-reads.js';
import type { Read, Run } from './state.js';

export function offerRacingRead<V>(run: Run<V>, place: Place<V>): V {
  const seen = look(run, 'subject', place);
  return payOwedRead(run, seen) ?? readAnyValue(run, seen.read);
}

/** Whether the line of a read of the subject is that of a useful read to which the reference has yet to come. */
function isMeantForLater<V>(run: Run<V>, offered: Read<V>): boolean {
  const { reference } = run.pair;
  return reachableFrom(reference, run.state.reference.position + 1).some((at) => {
    const step = reference.step(at);
    if (step.op !== 'load' || step.line !== lineOf(run, 'subject', offered)) return false;
    return step.location.space === offered.place.space && reference.liveAt(at + 1).has(step.target.name);
  });
}

export function takeRacingRead<V>(run: Run<V>, place: Place<V>): V {
  const { domain } = run;
  const { read, alike: direct, written } = look(run, 'reference', place);
  // A read that the subject does after writing back such a value can only give that value, or a racing one.
  const isOfWriteBack = (other: Read<V>) =>
    other.status === 'offered' &&
    !direct.includes(other) &&
    isSamePlace(domain, other.place, place) &&
    direct.some(({ value }) => domain.same(value, other.view));
  const alike = [...direct, ...run.state.reads.filter(isOfWriteBack)];
  if (alike.length === 0 && !written) return readAnyValue(run, read);
  const offered = alike.filter(({ status }) => status === 'offered');
  const usual =
    offered.find((one) => lineOf(run, 'subject', one) === lineOf(run, 'reference', read)) ??
    offered.find((one) => !isMeantForLater(run, one)) ??
    // A compiler that drops a read uses the latest value that it knows.
    alike.findLast(({ status }) => status !== 'offered') ??
    (written ? undefined : offered[0]);
  const name = (one: Read<V>) =>
    `${one.position}.${alike.filter(({ position }) => position === one.position).indexOf(one)}`;
  const others = () => {
    // An option that gives the same value changes nothing, unless a later read of the subject can give another.
    const isNew = (value: V) => !domain.same(value, usual?.value ?? read.view);
    const options = alike.filter((one) => one !== usual && (isNew(one.value) || one.status === 'offered')).map(name);
    if (usual && written && isNew(read.view)) options.push(VIEW);
    return isNew(read.view) || mayReadLater(run, place) ? [...options, ANY] : options;
  };
  const chosen = choose(run, `read ${read.position} ${usual ? name(usual) : VIEW} ${offered[0]?.position}`, others);
  if (chosen === ANY) return readAnyValue(run, read);
  const source = chosen === VIEW && written ? undefined : (alike.find((one) => name(one) === chosen) ?? usual);
  // After an acquire, only such a read lets a write of the same value go.
  if (source === undefined) return read.aged ? keepRead(run, { ...read, status: 'taken' }) : read.view;
  if (source.status === 'owed') return source.value;
  return keepRead(run, { ...source, status: 'taken', ...(read.fixed && { place, fixed: true }) }, source);
}
