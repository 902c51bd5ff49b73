situations:
  - name: top-tested-loop
    target: loop-peeling
    choose: { form: &top [while, down], trips: [n, n, 1, 2, 9] }
    body:
      - loop: $trips
        form: $form
        body: [do: [pre, target, post]]
  - name: first-turn-differs
    target: loop-peeling
    choose: { when: [i == 0, i != 0] }
    body:
      - loop: n
        body:
          - do: pre
          - if: $when
            body: [do: target]
      - do: post
  - name: peeled-inner-loop
    target: loop-peeling
    choose: { form: *top, inner: [q, i] }
    body:
      - loop: n
        body:
          - do: pre
          - loop: $inner
            form: $form
            body: [do: [target, post]]
  - name: loop-under-lock
    target: loop-peeling
    except: [lock, unlock]
    choose: { form: *top }
    body:
      - locked:
          - do: pre
          - loop: n
            form: $form
            body: [do: [target, post]]

  # The idle loop goes. The one that holds nothing but a sync must stay.
  - name: loop-of-syncs
    target: redundant-loop-elimination
    weight: 4
    except: [between-syncs]
    choose: { trips: [n, 17], form: *top }
    body:
      - loop: q
      - do: pre
      - loop: $trips
        form: $form
        body: [do: target]
      - do: post
  - name: idle-inner-loop
    target: redundant-loop-elimination
    choose: { outer: [n, 3], inner: [q, 10] }
    body:
      - loop: $outer
        body:
          - do: [pre, target]
          - loop: $inner
      - do: post

  - name: constant-trips
    target: loop-unroll
    except: &unrollable [unknown-call, unknown-method, sync-in-call]
    choose: { trips: [2, 3, 6, 7, 13, 24], form: &forms [while, do-while, down] }
    body:
      - loop: $trips
        form: $form
        body: [do: [pre, target, post]]
  # Unless it is asked to, GCC unrolls at -O2 only what gets smaller by it.
  - name: unrolled-on-request
    target: loop-unroll
    languages: [c]
    weight: 6
    choose: { trips: [2, 3, 4], form: *forms }
    body:
      - do: pre
      - loop: $trips
        form: $form
        unroll: 4
        body: [do: [target, post]]
  - name: unknown-trips
    target: loop-unroll
    except: *unrollable
    choose: { form: *forms, step: [1, 1, 2, 3] }
    body:
      - do: pre
      - loop: n
        form: $form
        step: $step
        body: [do: [target, post]]
  - name: skipped-turn
    target: loop-unroll
    except: *unrollable
    choose: { form: *forms, trips: [n, 5] }
    body:
      - loop: $trips
        form: $form
        body:
          - do: pre
          - { leave: turn, when: i == p }
          - do: target
      - do: post

  - name: invariant-branch
    target: loop-unswitch
    choose: { form: *top, when: &invariant [p != 0, p > q] }
    body:
      - loop: n
        form: $form
        body:
          - do: pre
          - if: $when
            body: [do: target]
          - do: post
  - name: invariant-choice
    target: loop-unswitch
    choose: { trips: [n, 8], when: *invariant }
    body:
      - do: pre
      - loop: $trips
        body:
          - if: $when
            body: [do: [target, post]]
            else: [do: post]

  # The filled array is published, or acquired, by the sync next to the loop.
  - name: fill-then-sync
    target: loop-idioms
    languages: [panda]
    choose: { type: [i32, i64, i8, i16], trips: [n, 8, 20] }
    body:
      - loop: $trips
        body: [write: "$type spare[i]"]
      - do: [pre, target, post]
      - read: $type spare[1]
  # Only the loop without a sync may become one call.
  - name: fill-with-syncs
    target: loop-idioms
    languages: [panda]
    choose: { type: [i32, i64] }
    body:
      - loop: n
        body: [write: "$type spare[i]", do: sync]
      - loop: 8
        body: [write: "$type spare[i]"]
  - name: short-fill
    target: loop-idioms
    languages: [c]
    choose: { trips: [4, 8] }
    body:
      - loop: $trips
        body: [write: "i8 spare[i]"]
      - do: [pre, target, post]
      - loop: $trips
        body: [write: "i8 spare[i]", do: sync]
