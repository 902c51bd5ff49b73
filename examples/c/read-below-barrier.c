/* On x86-64, clang sinks the load into the branch that uses it, past the full barrier. */
unsigned data, result;
unsigned long long word;
unsigned long long take(unsigned p, unsigned q) {
  unsigned seen = data;
  unsigned long long sum = word;
  __sync_synchronize();
  sum += word;
  unsigned product = seen * q + 3;
  if (p) result = product;
  return sum;
}
