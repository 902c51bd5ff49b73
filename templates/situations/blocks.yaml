situations:
  - name: repeated-read
    target: load-store-elimination
    body:
      - read: x
      - read: x
      - do: [pre, target, post]
  - name: overwritten-store
    target: load-store-elimination
    body:
      - do: [pre, target, post]
      - write: y
      - write: y
  # What is known on both ways into a join looks known after it.
  - name: sync-on-one-way
    target: load-store-elimination
    body:
      - write: y
      - read: y
      - do: pre
      - if: p > 0
        body: [do: target]
      - do: post
  - name: triple-in-try
    target: load-store-elimination
    except: [lock, unlock]
    body:
      - write: y
      - read: y
      - try: [do: [pre, target, post]]

  # The compiler cannot see that a field of another file is volatile, so it has to assume it. Each notify keeps the
  # scheduler out of this.
  - name: foreign-flags
    target: load-store-elimination
    languages: [panda]
    choose:
      first: [i32 foreign, obj remote, f64 foreign]
      second: [obj foreign, i64 remote, f32 remote]
    body:
      - read: i32 a.w
      - { read: $first.flag, order: volatile }
      - call: notify
      - read: i32 a.w
      - { read: $second.gate, order: volatile }
      - call: notify
      - read: i32 a.w
      - read: i32 a.w
      - do: sync

  # Each lookup of another file is a barrier, so only what follows the second use of one field can move.
  - name: foreign-store-twice
    target: load-store-elimination
    languages: [panda]
    weight: 0.5
    choose: { flag: [i32 remote, i32 foreign] }
    body:
      - { write: $flag.ready, order: volatile }
      - write: i32 a.w
      - { write: $flag.ready, order: volatile }
      - write: i32 a.w
      - read: i32 a.w
      - do: sync
  # The first use of a class runs its static constructor, which may synchronise.
  - name: reads-around-first-uses
    target: load-store-elimination
    languages: [panda]
    weight: 0.25
    body:
      - read: i32 a.w
      - call: first-use-of-static
      - read: i32 a.w
      - call: first-use-of-method
      - read: i32 a.w
      - call: first-use-of-foreign
      - read: i32 a.w
      - do: sync
  # The first write is seen if the check in between throws.
  - name: check-between-writes
    target: load-store-elimination
    languages: [panda]
    weight: 0.5
    body:
      - do: [pre, target, post]
      - write: i32 a.z
      - read: ref a.next
      - write: i32 a.z
      - read: i32 a.z

  - name: foreign-flag-then-read
    target: scheduler
    languages: [panda]
    choose: { flag: [i32 foreign, i32 remote] }
    body:
      - do: sync
      - { read: $flag.flag, order: volatile }
      - read: i32 a.w
  - name: slow-write-then-foreign-flag
    target: scheduler
    languages: [panda]
    choose: { flag: [i32 remote, i32 foreign] }
    body:
      - { write: $flag.ready, order: volatile }
      - call: notify
      - { read: i32 a.w, into: t }
      - { write: "i32 spare[0]", value: t * p * q }
      - { write: $flag.ready, order: volatile }
      - do: sync
  # The read is needed last, and there is other work for every gap before the release.
  - name: read-needed-last
    target: scheduler
    languages: [panda]
    choose:
      release:
        - [locked: [{ read: i32 a.v, into: u }]]
        - [{ read: i32 a.v, into: u }, { write: obj remote.ready, order: volatile }]
        - [{ read: i32 a.v, into: u }, do: sync]
    body:
      - read: i32 a.id
      - do: sync
      - $release
      - { read: ref a.next, into: t }
      - use: p * q
      - use: p ^ n
      - use: q | n
      - use: q & p
      - use: n - p
      - use: t * p * q * n * p
      - use: sum ^ u
  # A slow chain and independent work leave the scheduler gaps to fill.
  - name: slow-chain-before
    target: scheduler
    body:
      - { read: i32 a.w, into: t }
      - { write: i32 a.z, value: t * p + q }
      - use: p ^ q
      - do: [pre, target, post]
  - name: slow-chain-after
    target: scheduler
    body:
      - do: [pre, target, post]
      - use: p ^ q
      - { read: i32 a.w, into: t }
      - use: t * p

  - name: neighbouring-reads
    target: memory-coalescing
    languages: [panda]
    choose: { type: [i32, i64] }
    body:
      - read: $type a.v
      - read: $type a.w
      - do: [pre, target, post]
  - name: neighbouring-writes
    target: memory-coalescing
    languages: [panda]
    choose: { type: [i32, i64] }
    body:
      - do: [pre, target, post]
      - write: $type a.v
      - write: $type a.w
  - name: neighbours-around-calls
    target: memory-coalescing
    languages: [panda]
    body:
      - read: i32 a.ma
      - { inline: [{ read: i32 a.flag, order: volatile }], how: outlined }
      - read: i32 a.mb
      - { inline: [{ read: i32 a.flag, order: volatile }], how: virtual }
      - read: i32 a.mc
      - call: wait
      - read: i32 a.md
      - locked: [read: i32 a.me]
      - { read: i32 a.mf, order: volatile }
      - read: i32 a.mg
      - read: i64 a.s
      - read: i64 a.t
      - do: sync
  # The first sync has made the lookups that the second would need.
  - name: neighbours-between-syncs
    target: memory-coalescing
    languages: [panda]
    body:
      - call: unknown
      - read: i32 a.v
      - call: unknown
      - read: i32 a.w
      - do: sync
      - read: i64 a.s
      - do: sync
      - read: i64 a.t
      - read: i64 a.u
  # The volatile stores keep the scheduler out of this.
  - name: neighbours-around-foreign-flag
    target: memory-coalescing
    languages: [panda]
    weight: 0.5
    choose: { flag: [i32 remote, i32 foreign] }
    body:
      - read: i32 a.v
      - { write: i8 a.ready, order: volatile }
      - { read: $flag.flag, order: volatile }
      - { write: i8 a.ready, order: volatile }
      - read: i32 a.w
      - do: sync
      - read: i64 a.s
      - read: i64 a.t
  # A joined read stands where its lower index is ready.
  - name: neighbour-after-lock
    target: memory-coalescing
    languages: [panda]
    weight: 0.5
    body:
      - loop: n
        form: do-while
        body:
          - locked: [{ read: "i32 spare[i + 3]", into: t }]
          - read: i32 spare[i + 2]
          - use: t
      - do: sync
      - read: i32 a.v
      - read: i32 a.w
  # Of four neighbours, only those on one side of the sync may be joined.
  - name: elements-around-sync
    target: memory-coalescing
    languages: [panda]
    choose: { type: [i32, i64] }
    body:
      - read: $type spare[3]
      - read: $type spare[0]
      - do: sync
      - read: $type spare[1]
      - read: $type spare[2]
  # C compilers join narrow stores. Wide ones they would leave, or turn into vector code.
  - name: narrow-writes
    target: memory-coalescing
    languages: [c]
    choose: { type: [i8, i16] }
    body:
      - do: [pre, target, post]
      - write: $type a.v
      - write: $type a.w
  # Until the sync, the byte that is left out belongs to another thread.
  - name: narrow-writes-around-sync
    target: memory-coalescing
    languages: [c]
    body:
      - write: i8 spare[0]
      - write: i8 spare[1]
      - write: i8 spare[3]
      - do: sync
      - write: i8 spare[2]
      - write: i8 spare[1]

  - name: used-on-one-way
    target: code-sink
    body:
      - { read: i32 a.w, into: u }
      - do: [pre, target, post]
      - { set: t, value: u * q + 3 }
      - if: p > 0
        body: [{ write: i32 a.z, value: t }]
  - name: used-after-loop
    target: code-sink
    body:
      - do: pre
      - { set: u, value: p * q }
      - if: n > 0
        body: [{ write: i32 a.z, value: u }, do: target]
      - do: post

  - name: same-value-twice
    target: value-numbering
    body:
      - use: p + q
      - do: [pre, target, post]
      - use: p + q
  # Two syncs with the same operands are still two syncs.
  - name: same-sync-twice
    target: value-numbering
    body:
      - use: p ^ q
      - do: [pre, target]
      - if: n > 0
        body: [use: p ^ q, do: [target, post]]

  - name: select-beside-triple
    target: if-conversion
    body:
      - do: [pre, target, post]
      - &larger { if: p > q, body: [{ set: t, value: p }], else: [{ set: t, value: q }] }
      - use: t
  # Neither the sync nor the store may run when its branch is not taken.
  - name: guarded-triple
    target: if-conversion
    choose: { when: [p != 0, n > q] }
    body:
      - do: pre
      - if: $when
        body: [do: target]
      - if: q > 2
        body: [do: post]
      - *larger
      - use: t

  # The block between two tests is split, and each half keeps only what its own way uses.
  - name: sync-between-tests
    target: if-merging
    languages: [panda]
    body:
      - { if: p > 0, body: [{ set: t, value: 1 }] }
      - do: sync
      - { if: p > 0, body: [use: t], else: [use: n] }
      - { if: q > 0, body: [{ set: u, value: 1 }], else: [{ set: u, value: 2 }] }
      - do: sync
      - { if: u == 1, body: [use: p], else: [use: n] }
      - { if: n > 0, body: [{ set: u, value: 1 }], else: [{ set: u, value: 2 }] }
      - { if: u == 1, body: [use: q], else: [use: p] }

  - name: sync-in-callee
    target: inlining
    body:
      - do: pre
      - inline: [do: target]
      - do: post
  - name: callee-in-loop
    target: inlining
    choose: { trips: [n, 3] }
    body:
      - loop: $trips
        body:
          - inline: [do: [pre, target, post]]

  # The fresh object goes away. The syncs and shared accesses around it must not.
  - name: fresh-object
    target: escape-analysis
    choose: { type: [i32, i64] }
    body:
      - { write: $type fresh.v, value: p }
      - do: [pre, target, post]
      - read: $type fresh.v
  - name: shared-value-in-fresh-object
    target: escape-analysis
    body:
      - { read: i32 a.w, into: u }
      - { write: i32 fresh.w, value: u }
      - if: p > 0
        body: [do: [pre, target, post]]
      - read: i32 fresh.w
  # Once a call has it, the fresh object is like any other. Only the second object may go away.
  - name: fresh-object-handed-over
    target: escape-analysis
    languages: [panda]
    weight: 0.5
    choose: { callee: [unknown, keeper] }
    body:
      - { call: $callee, with: fresh }
      - { new: object, into: second }
      - read: i32 fresh.v
      - do: sync
      - read: i32 fresh.v
  # Its field must be written by the time the object is published, even if it is allocated only on that way.
  - name: published-on-one-way
    target: escape-analysis
    languages: [panda]
    weight: 0.25
    choose: { holder: [static, a] }
    body:
      - { new: object, into: second }
      - { write: i32 fresh.v, value: p }
      - do: [pre, target, post]
      - read: i32 fresh.v
      - if: q > 0
        body: [{ write: ref $holder.published, order: volatile, value: fresh }]
