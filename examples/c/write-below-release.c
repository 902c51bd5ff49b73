/* On AArch64, clang joins the two plain stores into one `stp` that stands after the release. */
struct { unsigned x, y; } data;
unsigned char ready;
void publish(void) {
  data.x = 11;
  __atomic_store_n(&ready, 6, __ATOMIC_RELEASE);
  data.y = 20;
}
