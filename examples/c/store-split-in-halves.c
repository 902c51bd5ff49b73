/* On x86-64, clang stores the two halves of a word one by one, although the store is atomic. */
typedef union { float number; unsigned bits; } pun;
unsigned long long ready;
void publish(unsigned tag, float value) {
  __atomic_store_n(&ready, (unsigned long long)tag << 32 | (pun){value}.bits, __ATOMIC_RELEASE);
}
