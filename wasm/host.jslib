// Tells the linker that worker.js supplies what host.h declares. Any other missing name is an error.
mergeInto(LibraryManager.library, { reply: function () {}, cargo: function () {}, measure: function () {}, entropy: function () {} });
