# A function that stays out of line is known to its callers only by a summary, which may forget that it synchronises.
situations:
  - name: sync-out-of-line
    target: interprocedural
    languages: [c]
    weight: 2
    choose: { how: &linkages [outlined, by-pointer, exported, cold] }
    body:
      - do: pre
      - { inline: [do: target], how: $how }
      - do: post
  - name: sync-out-of-line-in-loop
    target: interprocedural
    languages: [c]
    choose: { how: *linkages, trips: [n, 3] }
    body:
      - loop: $trips
        body: [do: pre, { inline: [do: target], how: $how }, do: post]
  # The data is touched by the callees, whose calls look as movable as the accesses in them.
  - name: accesses-out-of-line
    target: interprocedural
    languages: [c]
    choose: { how: *linkages, when: [p != 0, n > q] }
    body:
      - { inline: [do: pre], how: $how, into: t }
      - do: target
      - if: $when
        body: [use: t, { inline: [do: post], how: $how }]
  # The summary speaks of each static by name, and the handshake names only its flags.
  - name: handshake-out-of-line
    target: interprocedural
    languages: [c]
    choose:
      how: *linkages
      flags: [internal, static]
      data: [internal, internal, static]
      before: [write, read]
      after: [write, read]
      order: [seq_cst, acquire]
    body:
      - { op: $before, place: i32 $data.w }
      - how: $how
        inline:
          - { write: i32 $flags.turn, order: seq_cst }
          - { read: i32 $flags.turn, order: $order }
      - { op: $after, place: i32 $data.w }
      - do: sync
