situations:
  # One access covers part of another, and only one of them may be changed.
  - name: overlapping-accesses
    target: access-widths
    languages: [c]
    weight: 2
    choose:
      wide: [i64, i32, i64, v64]
      narrow: [i16, i8, i32]
      at: [0, 1]
      order: &orders [volatile, relaxed, seq_cst]
      value: [0, k, ones]
      pair:
        - [{ write: "$wide word[0]", value: $value }, { write: "$narrow word[$at]", order: $order }]
        - [{ write: "$wide word[0]", order: $order }, { write: "$narrow word[$at]", value: $value }]
        - [{ write: "$narrow word[$at]", order: $order }, { write: "$wide word[0]", value: $value }]
        - [{ write: "$wide word[0]", value: $value }, { read: "$narrow word[$at]", order: $order }]
        - [{ read: "$wide word[0]" }, { read: "$narrow word[$at]", order: $order }]
    body: [$pair, do: sync]
  # The write puts back the value that was read, or changes one byte of it.
  - name: copied-onto-itself
    target: access-widths
    languages: [c]
    weight: 2
    choose:
      place: [x, "i64 spare[p]", i32 given.w, i32 static.w]
      order: [volatile, volatile, relaxed, seq_cst]
      copy:
        - [{ read: $place, order: volatile, into: held }, { write: $place, value: held }]
        - [{ read: $place, into: held }, { write: $place, order: volatile, value: held }]
        - [{ read: $place, order: $order, into: t }, { write: $place, order: $order, value: t | 256 }]
        - [{ read: $place, order: $order, into: t }, { write: $place, value: t ^ 1 }]
    body: [$copy, do: sync]
  - name: neighbours-with-an-order
    target: access-widths
    languages: [c]
    choose: { type: [i8, i16, i32, i64], verb: [write, read], order: *orders }
    body:
      - { op: $verb, place: "$type spare[0]", order: $order }
      - { op: $verb, place: "$type spare[1]" }
      - { op: $verb, place: "$type spare[2]", order: $order }
      - { op: $verb, place: "$type spare[3]", order: $order }
      - do: sync
  # Setting or clearing all bits of a field invites a narrower store, which has to stay within the run.
  - name: packed-run
    target: access-widths
    languages: [c]
    choose: { first: [i64, i32, i16], second: [i32, i16, i64], value: [ones, 0, p] }
    body:
      - read: $first tight.u
      - do: sync
      - { write: $second tight.v, value: $value }

  - name: alike-on-both-ways
    target: branch-merging
    languages: [c]
    choose: { when: &tests [p != 0, p > q] }
    body:
      - if: $when
        body: [do: [pre, target], use: n]
        else: [use: q, do: [target, post]]
  # Both ways begin with the same kind of access and end in different steps, or the other way round.
  - name: alike-but-for-one-step
    target: branch-merging
    languages: [c]
    weight: 2
    choose:
      when: *tests
      order: *orders
      how: [outlined, exported]
      one:
        - { read: i32 a.v, order: $order, into: t }
        - { write: i32 a.v, order: $order }
      two:
        - { read: i32 a.w, order: $order, into: t }
        - { write: i32 a.w, order: $order }
      step:
        - { inline: [{ write: i32 fresh.v, order: volatile }], how: $how, into: nothing }
        - { inline: [do: sync], how: $how, into: nothing }
        - { fence: seq_cst }
    body:
      - if: $when
        body: [$one, $step]
        else: [$two, $step]
      - use: t
      - do: sync
  - name: other-order-on-each-way
    target: branch-merging
    languages: [c]
    choose: { when: *tests, verb: [read, write], strong: [seq_cst, volatile], weak: [relaxed, volatile] }
    body:
      - do: pre
      - if: $when
        body: [{ op: $verb, place: i32 static.w, order: $strong }]
        else: [{ op: $verb, place: i32 static.w, order: $weak }]
      - do: [target, post]

  # The load has to run even where its value is not needed.
  - name: loaded-then-chosen
    target: instruction-selection
    languages: [c]
    choose:
      type: [i32, i64, i16, f32]
      order: *orders
      when: *tests
      use:
        - [{ if: $when, body: [{ set: u, value: t }], else: [{ set: u, value: n }] }, use: u]
        - [{ if: $when, body: [use: t] }]
        - [{ if: t > p, body: [{ set: u, value: t }], else: [{ set: u, value: p }] }, use: u]
        - [use: t * p + t]
    body:
      - do: sync
      - { read: $type static.w, order: $order, into: t }
      - $use
  # A load and a store of one place can become a single instruction, which stands where the store did.
  - name: read-modify-write
    target: instruction-selection
    languages: [c]
    choose: { type: [i32, i8, i64], order: *orders, change: [t + 1, t | 16, t & p, t ^ 255] }
    body:
      - { read: $type static.w, order: $order, into: t }
      - do: sync
      - { write: $type static.w, order: $order, value: $change }
  - name: stored-from-parts
    target: instruction-selection
    languages: [c]
    choose: { type: [i64, i64, v64, f64], order: *orders, low: [p, r], high: [r, q, k] }
    body:
      - do: pre
      - { write: $type static.w, order: $order, value: $low, high: $high }
      - do: [target, post]

  # Vector code must not write back the elements that the loop leaves alone.
  - name: guarded-elements
    target: vectorisation
    languages: [c]
    choose: { type: [i32, i64], when: [t > p, t != 0] }
    body:
      - loop: 4
        body:
          - { read: "i32 spare[i]", into: t }
          - { if: $when, body: [{ write: "$type row[i]", value: t + q }] }
      - do: [pre, target, post]
  - name: elements-in-lanes
    target: vectorisation
    languages: [c]
    weight: 2
    choose: { type: [i32, i64, i16], trips: [4, 8] }
    body:
      - do: [pre, target]
      - loop: $trips
        body: [{ read: "$type row[i + 16]", into: t }, { write: "$type row[i]", value: t + p }]
      - do: [target, post]
