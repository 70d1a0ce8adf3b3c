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
  mac: { target: 'dmg', category: 'public.app-category.productivity' },
  linux: { target: 'AppImage', executableName: 'farefront', category: 'Science', syncDesktopName: true },
}
