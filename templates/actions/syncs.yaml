# Syncs that both languages have. `do: before` and `do: after` take in the access next to the sync.
syncs:
  - name: lock
    kind: acquire
    body:
      - locked: [do: after]
  - name: unlock
    kind: release
    body:
      - locked: [do: before]
  - name: unknown-call
    kind: both
    body:
      - call: unknown
