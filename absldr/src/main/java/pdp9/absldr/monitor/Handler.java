package pdp9.absldr.monitor;

/** What serves the calls on one .DAT slot. A transfer is complete when its call returns. */
interface Handler {
  /** Serves any call that names a slot, but for the two waits. */
  void serve(Call call);
}
