# A compiler merges the barriers of objects that are made in a row. Each object must still have one before it is shared.
# The object and its holder at the end of a situation may share a barrier.
situations:
  - name: shared-before-next
    target: publication
    languages: [panda]
    weight: 4
    choose:
      stored:
        - [{ write: obj a.shared, value: first }]
        - [{ write: obj static.shared, value: first }]
        - [{ write: obj remote.shared, value: first }]
        - [{ write: obj foreign.shared, value: first }]
        - [{ write: obj a.shared, value: either }]
        - [{ write: obj a.shared, value: larger }]
      callee: [keeper, keeper-method, unknown, unknown-method]
      kind: [array, matrix, returned]
    body:
      - { new: object, into: first }
      - $stored
      - { new: object, into: first }
      - { call: $callee, with: first }
      - { new: $kind, into: first }
      - { write: obj a.last, value: first }
      - { new: object, into: first }
      - { new: holder, into: second }
      - { write: obj static.last, value: second }
      - do: [pre, target, post]
  - name: shared-as-element
    target: publication
    languages: [panda]
    weight: 2.5
    choose:
      stored:
        - [{ write: "obj cells[q]", value: first }]
        - [{ write: "obj made[q]", value: first }, { new: object, into: first }, { write: "obj made[1]", value: first }]
        - [{ write: "obj made[2]", value: first }, { write: "obj made[3]", value: first }]
        - [
            {
              loop: n,
              form: do-while,
              body:
                [
                  { new: object, into: first },
                  { write: "obj made[i]", value: first },
                  { write: "obj made[i + 1]", value: first },
                  { new: object, into: second },
                  { write: obj a.last, value: second },
                ],
            },
          ]
    body:
      - { new: object, into: first }
      - $stored
      - { new: object, into: first }
      - { new: holder, into: second }
      - { write: obj static.last, value: second }
      - do: [pre, target, post]
  - name: constructed-before-next
    target: publication
    languages: [panda]
    weight: 2.5
    choose:
      kind: [final, final-either, final-beside-plain, final-holder]
    body:
      - { new: $kind, into: first }
      - { write: obj a.shared, value: first }
      - { new: object, into: second }
      - { write: obj static.last, value: second }
      - do: [pre, target, post]
  # The object that is shared comes from an earlier block.
  - name: shared-after-join
    target: publication
    languages: [panda]
    body:
      - if: q > 0
        body: [{ new: object, into: first }]
      - { write: obj a.shared, value: first }
      - { new: object, into: first }
      - { new: holder, into: second }
      - { write: obj static.last, value: second }
      - do: [pre, target, post]
  # Two stores to neighbours may become one.
  - name: shared-in-pairs
    target: publication
    languages: [panda]
    weight: 2
    choose:
      pair:
        - [{ write: obj a.left, value: first }, { write: obj a.right, value: second }]
        - [{ write: obj a.left, value: first }, write: obj a.right]
        - [write: obj a.left, { write: obj a.right, value: first }]
    body:
      - { new: object, into: first }
      - { new: array, into: second }
      - $pair
      - { new: object, into: first }
      - { write: obj static.last, value: first }
      - do: [pre, target, post]
  - name: made-in-a-row
    target: publication
    languages: [panda]
    weight: 2
    choose:
      kind: [object, final, array, matrix, returned]
      next: [object, holder, final-holder, final]
    body:
      - { new: $kind, into: first }
      - { new: $next, into: second }
      - { write: obj a.shared, value: second }
      - { write: obj a.last, value: first }
      - do: [pre, target, post]
  # The object may be made only on the way that shares it, after its constructor is gone.
  - name: shared-on-one-way
    target: publication
    languages: [panda]
    weight: 2
    choose:
      kind: [object, final, array]
    body:
      - { new: $kind, into: first }
      - if: q > 0
        body: [{ write: obj static.shared, value: first }]
      - { new: object, into: first }
      - { new: holder, into: second }
      - { write: obj static.last, value: second }
      - do: [pre, target, post]
  - name: made-in-loop
    target: publication
    languages: [panda]
    choose: { kind: [object, final], trips: [2, 3] }
    body:
      - do: pre
      - loop: $trips
        body:
          - { new: $kind, into: first }
          - { write: obj a.shared, value: first }
      - do: [target, post]
