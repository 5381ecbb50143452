// Linked into sanitized builds only. The graphics driver's own memory would look leaked once the driver was unloaded,
// and leaks.supp could no longer tell whose it was.
extern "C" int dlclose(void*) {
    return 0;
}
