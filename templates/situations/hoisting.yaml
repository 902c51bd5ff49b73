situations:
  - name: invariant-in-loop
    target: licm
    weight: 1.5
    choose: { form: &forms [while, do-while, down], trips: &trips [n, n, 5, 20] }
    body:
      - loop: $trips
        form: $form
        body:
          - use: p ^ q
          - do: [pre, target, post]
  # What was read or written before the loop looks available inside it.
  - name: known-before-loop
    target: licm
    weight: 1.5
    choose: { form: *forms, trips: *trips }
    body:
      - do: pre
      - loop: $trips
        form: $form
        body:
          - use: p + q
          - do: [target, post]
  - name: invariant-in-nest
    target: licm
    choose: { outer: [n, 3], inner: [q, 2] }
    body:
      - do: pre
      - loop: $outer
        body:
          - loop: $inner
            body:
              - use: p + 5
              - do: target
          - do: post
  # The sync runs on some turns only, and the access on all of them.
  - name: sync-on-some-turns
    target: licm
    choose: { form: *forms, when: [i & 1 == 0, i == q] }
    body:
      - do: pre
      - loop: n
        form: $form
        body:
          - use: p ^ 9
          - if: $when
            body: [do: target]
          - do: post
  - name: early-exit
    target: licm
    choose: { what: [loop, function], form: *forms }
    body:
      - loop: n
        form: $form
        body:
          - use: p + 3
          - do: pre
          - { leave: $what, when: i == q }
          - do: [target, post]
  # A store that may never run must not be done once after the loop.
  - name: conditional-store-in-loop
    target: licm
    languages: [c]
    weight: 2
    choose: { type: [i32, i64], holder: [static, a] }
    body:
      - loop: n
        body:
          - { read: "i32 spare[i & 3]", into: t }
          - if: p + 1 == t
            body: [read: $type $holder.count, { write: $type $holder.count, value: i }]
      - do: [pre, target, post]

  - name: chain-guards-triple
    target: licm-conditions
    choose: { form: [while, down], chain: &chains [p > 0 && q > 0, p == 0 || q == 1, p != 0 && q != 0 && p != q] }
    body:
      - loop: n
        form: $form
        body:
          - if: $chain
            body: [do: [pre, target, post]]
  - name: chain-guards-sync
    target: licm-conditions
    choose: { trips: *trips, chain: *chains }
    body:
      - do: pre
      - loop: $trips
        body:
          - if: $chain
            body: [do: target]
            else: [use: i]
          - do: post
