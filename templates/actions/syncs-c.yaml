syncs:
  - name: acquire-load
    languages: [c]
    kind: acquire
    choose:
      type: &types [i32, i64, i8, i16, ref]
      holder: &holders [static, a]
      order: [acquire, seq_cst]
      spelling: &spellings [atomic, stdatomic]
      into: [sum, sum, nothing]
    body:
      - { read: $type $holder.flag, order: $order, spelling: $spelling, into: $into }
  - name: release-store
    languages: [c]
    kind: release
    choose: { type: *types, holder: *holders, order: [release, seq_cst], spelling: *spellings }
    body:
      - { write: $type $holder.ready, order: $order, spelling: $spelling }
  - name: weak-load
    languages: [c]
    kind: order
    choose:
      { type: *types, holder: *holders, order: [relaxed, volatile], spelling: *spellings, into: [sum, sum, nothing] }
    body:
      - { read: $type $holder.flag, order: $order, spelling: $spelling, into: $into }
  - name: weak-store
    languages: [c]
    kind: order
    choose: { type: *types, holder: *holders, order: [relaxed, volatile], spelling: *spellings }
    body:
      - { write: $type $holder.ready, order: $order, spelling: $spelling }
  - name: fetch-and-modify
    languages: [c]
    kind: both
    choose:
      type: &numbers [i32, i64, i8, i16]
      how: [add, sub, and, or, xor]
      order: &orders [relaxed, acquire, release, acq_rel, seq_cst]
      spelling: *spellings
      into: &results [sum, nothing]
    body:
      - { update: $type static.counter, how: $how, order: $order, spelling: $spelling, into: $into }
  - name: exchange
    languages: [c]
    kind: both
    choose: { type: *types, order: *orders, spelling: *spellings, into: *results }
    body:
      - { update: $type static.owner, how: exchange, order: $order, spelling: $spelling, into: $into }
  - name: compare-exchange
    languages: [c]
    kind: both
    choose: { type: *types, order: *orders, spelling: *spellings, into: *results }
    body:
      - { update: $type static.owner, how: compare-exchange, order: $order, spelling: $spelling, into: $into }
  # The failure of a compare-exchange is an acquire too.
  - name: compare-exchange-acquire
    languages: [c]
    kind: acquire
    weight: 0.5
    choose: { type: *numbers, order: [acquire, acq_rel, seq_cst], spelling: *spellings }
    body:
      - { update: $type a.owner, how: compare-exchange, order: $order, failure: acquire, spelling: $spelling }
  - name: sync-builtin
    languages: [c]
    kind: both
    choose:
      builtin:
        - { update: i32 static.counter, how: add, order: seq_cst, spelling: sync }
        - { update: i64 static.counter, how: or, order: seq_cst, spelling: sync, into: nothing }
        - { update: i16 static.counter, how: sub, order: seq_cst, spelling: sync, into: nothing }
        - { update: i8 static.owner, how: exchange, order: acquire, spelling: sync }
        - { update: i32 static.owner, how: compare-exchange, order: seq_cst, spelling: sync }
        - { fence: seq_cst, spelling: sync }
    body: [$builtin]
  - name: fence
    languages: [c]
    kind: both
    choose: { order: [acquire, release, acq_rel, seq_cst], spelling: *spellings }
    body:
      - { fence: $order, spelling: $spelling }
  - name: load-then-fence
    languages: [c]
    kind: acquire
    choose: { type: *numbers, order: [acquire, seq_cst], spelling: *spellings, into: *results }
    body:
      - { read: $type static.flag, order: relaxed, spelling: $spelling, into: $into }
      - { fence: $order, spelling: $spelling }
  # The fence gives its order to the read half of the update, although nothing uses the value.
  - name: update-then-fence
    languages: [c]
    kind: acquire
    choose: { type: *numbers, how: [exchange, add], order: [relaxed, release], spelling: *spellings }
    body:
      - { update: $type static.owner, how: $how, order: $order, spelling: $spelling, into: nothing }
      - { fence: acquire, spelling: $spelling }
  - name: fence-then-store
    languages: [c]
    kind: release
    choose: { type: *numbers, order: [release, seq_cst], spelling: *spellings }
    body:
      - { fence: $order, spelling: $spelling }
      - { write: $type static.ready, order: relaxed, spelling: $spelling }
  - name: poll
    languages: [c]
    kind: acquire
    weight: 0.5
    choose: { type: [i32, i8], order: [acquire, seq_cst], spelling: *spellings }
    body:
      - repeat: [{ read: $type static.flag, order: $order, spelling: $spelling, into: t }]
        until: t != 0
  # The flag is a member of its own in the same word as the bit-fields.
  - name: flag-beside-bit-fields
    languages: [c]
    kind: release
    weight: 0.5
    choose: { order: [release, seq_cst] }
    body:
      - { write: i8 bits.ready, order: $order }
      - { write: i32 bits.y }
  # Another thread can have its turn in between, so nothing may be carried across.
  - name: handshake
    languages: [c]
    kind: both
    weight: 3
    choose:
      holder: [static, internal, a]
      store: [release, seq_cst]
      load: [acquire, seq_cst]
      spelling: *spellings
    body:
      - { write: i32 $holder.ready, order: $store, spelling: $spelling }
      - { read: i32 $holder.flag, order: $load, spelling: $spelling }
  # An operand that leaves the value as it is, or fixes it, makes an update look like a load or a store.
  - name: trivial-update
    languages: [c]
    kind: both
    choose: { type: *numbers, how: [or, and, add, xor, exchange], value: [0, ones], order: *orders, into: *results }
    body:
      - { update: $type static.counter, how: $how, value: $value, order: $order, into: $into }
  # Processors have instructions for an update of which only one bit is wanted.
  - name: tested-update
    languages: [c]
    kind: both
    choose:
      type: *numbers
      how: [or, xor, sub, and]
      value: [1, 16, p]
      order: *orders
      part: [t & 16, t & 1, t >> 4 & 1]
    body:
      - { update: $type static.counter, how: $how, value: $value, order: $order, into: t }
      - use: $part
  # A load of which only a part is used may not be narrowed.
  - name: partly-used-load
    languages: [c]
    kind: acquire
    choose:
      type: [i64, i32, v64, f64, f32]
      order: [volatile, relaxed, acquire, seq_cst]
      shift: [0, 8, 32]
      part: [t & 255, t, t >> 16]
    body:
      - { read: $type static.flag, order: $order, into: t, shift: $shift }
      - use: $part
  # A store whose halves are ready apart may not be split.
  - name: store-of-halves
    languages: [c]
    kind: release
    choose:
      { type: [i64, i64, v64, f64, i32], order: [volatile, relaxed, release, seq_cst], low: [p, r, k], high: [r, q, 0] }
    body:
      - { write: $type static.ready, order: $order, value: $low, high: $high }
  # The data itself is also accessed with an order.
  - name: ordered-data
    languages: [c]
    kind: order
    choose: { place: [x, x, y, twin], order: [volatile, relaxed, seq_cst], verb: [read, write] }
    body:
      - { op: $verb, place: $place, order: $order }
