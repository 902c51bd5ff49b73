/* On x86-64, GCC gives the volatile load the value of the plain store. With some names for the static it does not. */
static unsigned own_x32;
unsigned read_back(void) {
  own_x32 = 23;
  return *(volatile unsigned *)&own_x32;
}
