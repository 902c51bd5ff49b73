# A pre-action, a target action and a post-action. Each tempts a compiler to do something that the sync forbids,
# and `kinds` lists the syncs that it is worth trying with.
triples:
  # The second read could take the first one's value.
  - name: reread
    kinds: [acquire, both]
    weight: 4
    pre: [read: x]
    target: [do: sync]
    post: [read: x]
  # The two reads could become one wide read.
  - name: read-neighbours
    kinds: [acquire, both]
    weight: 1.5
    pre: [read: x]
    target: [do: sync]
    post: [read: y]
  # The read could move up, out of a loop or in front of the sync.
  - name: read-after
    kinds: [acquire, both, order]
    target: [do: sync]
    post: [read: x]
  # The write looks as if it changed nothing.
  - name: write-back
    kinds: [acquire, both]
    pre: [{ read: x, into: held }]
    target: [do: sync]
    post: [{ write: x, value: held }]
  # The read could take the written value.
  - name: write-then-read
    kinds: [release, both, order]
    pre: [write: x]
    target: [do: sync]
    post: [read: x]
  # The first write looks dead.
  - name: overwrite
    kinds: [release, both]
    weight: 3
    choose: { value: [k, i + k] }
    pre: [{ write: x, value: $value }]
    target: [do: sync]
    post: [write: x]
  # The two writes could become one wide write.
  - name: write-neighbours
    kinds: [release, both]
    pre: [write: x]
    target: [do: sync]
    post: [write: y]
  # The written value is slow to get, so a scheduler would rather do the sync first.
  - name: slow-write
    kinds: [release]
    weight: 1.5
    pre: [{ read: y, into: u }, { write: x, value: u * p }]
    target: [do: sync]
  # The two syncs could be merged.
  - name: between-syncs
    choose:
      access: [[read: x], [write: x], []]
    pre: [do: sync]
    target: [$access]
    post: [do: sync]
  # A write that may be to the same location stands between two reads.
  - name: may-alias
    kinds: [acquire, release, order]
    weight: 0.5
    pre: [read: x, write: twin]
    target: [do: sync]
    post: [read: x]
  # Nothing but the sync keeps the code around it alive.
  - name: bare
    kinds: [order]
    target: [do: sync]
