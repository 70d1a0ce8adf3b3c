// `npm run package` fills dist/app with just what the packaged app needs, and then builds from it.

/** @type {import('electron-builder').Configuration} */
export default {
  appId: 'app.farefront.desktop',
  productName: 'Farefront',
  directories: { app: 'dist/app', output: 'dist' },
  icon: 'resources/icon.png',
  // Worker threads and SQLite's binary both need real files.
  asar: false,
  // SQLite's binaries use Node-API, so they fit Electron as they are.
  npmRebuild: false,
  publish: null,
  fileAssociations: [
    {
      ext: 'farefront',
      name: 'Farefront project',
      description: 'Farefront project',
      mimeType: 'application/x-farefront',
      role: 'Editor',
    },
  ],
  // Windows lets only an install for all users register a file type.
  win: { target: 'nsis' },
  nsis: { oneClick: false, perMachine: true, allowToChangeInstallationDirectory: true },
  mac: {
    target: 'dmg',
    category: 'public.app-category.productivity',
    // Ad hoc: Apple silicon runs no unsigned code. Such a signature names no team, so the hardened runtime would
    // refuse SQLite's binding unless library validation is off. V8 needs the other entitlement, to compile code.
    identity: '-',
    hardenedRuntime: true,
    entitlements: 'resources/entitlements.mac.plist',
    entitlementsInherit: 'resources/entitlements.mac.plist',
    notarize: false,
  },
  linux: { target: 'AppImage', executableName: 'farefront', category: 'Science', syncDesktopName: true },
}
