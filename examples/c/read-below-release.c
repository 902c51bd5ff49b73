/* On AArch64, clang joins the two plain loads into one `ldp` that stands after the release. */
typedef unsigned lanes __attribute__((vector_size(8)));
struct { unsigned answer, ready; lanes first, second; } box;
unsigned long long hand_back(void) {
  unsigned long long sum = (unsigned long long)box.first;
  __atomic_store_n(&box.ready, 11, __ATOMIC_RELEASE);
  sum += __atomic_load_n(&box.answer, __ATOMIC_SEQ_CST);
  return sum + (unsigned long long)box.second;
}
