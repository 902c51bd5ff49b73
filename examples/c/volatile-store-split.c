/* On AArch64, GCC does a volatile store of 64 bits as a pair of 32-bit stores. C leaves a vector's access to the compiler. */
typedef unsigned lanes __attribute__((vector_size(8)));
typedef union { float f; unsigned u; } pun;
unsigned before[8];
lanes device;
void put(unsigned low, float high) {
  before[0] = 11;
  *(volatile lanes *)&device = (lanes){low, (pun){.f = high}.u};
}
