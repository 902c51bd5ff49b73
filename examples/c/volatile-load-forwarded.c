/* On x86-64, GCC gives the last volatile load the value of the plain store. With some names for the static it does not. */
unsigned device;
static unsigned own_x32;
unsigned poll(void) {
  unsigned sum = 0;
  for (unsigned i = 0; i < 3; i++) {
    sum += *(volatile unsigned *)&device;
    sum += *(volatile unsigned *)&device;
  }
  own_x32 = 11;
  sum += *(volatile unsigned *)&own_x32;
  return sum;
}
