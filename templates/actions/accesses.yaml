# The shared data of a test: a place `x`, its neighbour `y`, and a `twin` that may or may not be `x`.
accesses:
  - name: field
    choose: { type: [i32, i32, i32, i16, i8] }
    x: $type a.x
    y: $type a.y
    twin: $type b.x
  - name: wide-field
    x: i64 a.x
    y: i64 a.y
    twin: i64 b.x
  - name: reference-field
    x: ref a.x
    y: ref a.y
    twin: ref b.x
  - name: other-object
    choose: { type: [i32, i64] }
    x: $type b.x
    y: $type b.y
    twin: $type a.x
  - name: static
    choose: { type: [i32, i64, ref] }
    x: $type static.x
    y: $type static.y
    twin: $type static.x
  - name: element
    choose: { type: [i32, i32, i64, i64, ref, i8] }
    x: $type cells[0]
    y: $type cells[1]
    twin: $type cells[q]
  - name: indexed-element
    choose: { type: [i32, i64, i16] }
    x: $type cells[i]
    y: $type cells[i + 1]
    twin: $type spare[i]
  - name: bit-field
    languages: [c]
    choose: { type: [i32, i8, i64] }
    x: $type bits.x
    y: $type bits.y
    twin: $type bits.x
  # No other file can name it, so a compiler knows which functions touch it.
  - name: file-static
    languages: [c]
    choose: { type: [i32, i64, i32, i16] }
    x: $type internal.x
    y: $type internal.y
    twin: $type static.x
  - name: thread-local
    languages: [c]
    weight: 0.5
    choose: { type: [i32, i64] }
    x: $type thread.x
    y: $type thread.y
    twin: $type thread.x
  - name: through-parameter
    languages: [c]
    choose: { type: [i32, i64, i8] }
    x: $type given.x
    y: $type given.y
    twin: $type a.x
  - name: union-member
    languages: [c]
    choose: { type: [i32, i16, i64], other: [i8, i64, f32, i16] }
    x: $type word[0]
    y: $type word[1]
    twin: $other word[1]
  - name: packed-member
    languages: [c]
    choose: { type: [i32, i64, i16, i8] }
    x: $type tight.x
    y: $type tight.y
    twin: i16 tight.w
  - name: float-or-vector
    languages: [c]
    choose: { type: [f32, f64, v64] }
    x: $type a.x
    y: $type a.y
    twin: $type b.x
