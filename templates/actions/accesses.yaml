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
