syncs:
  - name: volatile-field-load
    languages: [panda]
    kind: acquire
    weight: 2
    choose: { type: &types [i32, i64, ref, i8, i16, u1, u8, u16, u32, u64, f32, f64] }
    body:
      - { read: $type a.flag, order: volatile }
  - name: volatile-static-load
    languages: [panda]
    kind: acquire
    weight: 2
    choose: { type: *types }
    body:
      - { read: $type static.flag, order: volatile }
  - name: volatile-field-store
    languages: [panda]
    kind: release
    weight: 2
    choose: { type: *types }
    body:
      - { write: $type a.ready, order: volatile }
  - name: volatile-static-store
    languages: [panda]
    kind: release
    weight: 2
    choose: { type: *types }
    body:
      - { write: $type static.ready, order: volatile }
  # An offset that no instruction can hold takes another way through the encoder.
  - name: volatile-far
    languages: [panda]
    kind: both
    weight: 0.25
    choose: { loaded: [i32, f64], stored: [i64, f32] }
    body:
      - { write: $stored far.ready, order: volatile }
      - { read: $loaded far.flag, order: volatile }
  # The compiler cannot see that a field of another file is volatile, so it has to assume it.
  - name: foreign-store
    languages: [panda]
    kind: release
    choose: { place: [i32 foreign, obj foreign, f64 foreign, i64 remote, obj remote, f32 remote] }
    body:
      - { write: $place.ready, order: volatile }
  # A call that is not inlined may synchronise.
  - name: sync-in-call
    languages: [panda]
    kind: both
    choose: { how: [outlined, virtual] }
    body:
      - inline: [{ write: i32 a.ready, order: volatile }, { read: i32 a.flag, order: volatile }]
        how: $how
  - name: unknown-method
    languages: [panda]
    kind: both
    body:
      - call: unknown-method
  # A load whose value is dropped, decides a branch or ends a polling loop.
  - name: volatile-test
    languages: [panda]
    kind: acquire
    choose:
      test:
        - [{ read: i32 a.ignored, order: volatile, into: nothing }]
        - [{ read: i8 a.flag, order: volatile, into: t }, { if: t != 0, body: [do: after, use: q] }]
        - [{ read: i16 static.flag, order: volatile, into: t }, { if: t != 0, body: [do: after, use: q] }]
        - [{ read: i32 a.flag, order: volatile, into: t }, { if: t == p, body: [use: q], else: [do: after] }]
        - [{ read: i32 static.flag, order: volatile, into: t }, { if: t > 0, body: [use: t] }, do: after]
        - [{ repeat: [{ read: i32 a.flag, order: volatile, into: t }], until: t != 0 }]
    body: [$test]
  # Two volatile accesses in a row, to one field or to neighbours.
  - name: volatile-pair
    languages: [panda]
    kind: both
    choose:
      pair:
        - [{ read: i32 a.flag, order: volatile }, { read: i32 a.gate, order: volatile }]
        - [{ write: i64 a.flag, order: volatile }, { write: i64 a.gate, order: volatile }]
        - [{ write: i32 a.flag, order: volatile }, { read: i32 a.flag, order: volatile }]
        - [{ write: i8 static.ready, order: volatile }, { read: i32 a.flag, order: volatile }]
        - [{ write: i16 a.ready, order: volatile }, { read: i64 static.flag, order: volatile }]
    body: [$pair]
  - name: wait
    languages: [panda]
    kind: both
    body:
      - call: wait
  - name: timed-wait
    languages: [panda]
    kind: both
    choose: { callee: [timed-wait, timed-wait-nanos] }
    body:
      - call: $callee
  - name: notify
    languages: [panda]
    kind: order
    body:
      - call: notify
  - name: notify-all
    languages: [panda]
    kind: order
    body:
      - call: notify-all
