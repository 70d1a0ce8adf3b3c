// Playwright reaches Electron's main process through this function, which Node has had only since 20.16.
process.getBuiltinModule ??= require
