// Linked into sanitized programs. The GL driver is otherwise unloaded before leaks are reported, and what
// it keeps could not be told from ours by leaks.supp.
extern "C" int dlclose(void* /*library*/) { return 0; }
