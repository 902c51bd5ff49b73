/* GCC moves the bit-field's store out of the loop, and repeats the volatile store behind it. */
struct { unsigned ready; } device;
struct { unsigned char bits : 3; } state;
unsigned step(unsigned n) {
  unsigned sum = 0;
  for (unsigned i = n; i > 0; i--) {
    sum += state.bits;
    state.bits = 3;
    *(volatile unsigned *)&device.ready = 14;
    sum += state.bits;
  }
  return sum;
}
