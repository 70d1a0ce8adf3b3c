import { validateConfiguration } from 'app-builder-lib/out/util/config/config.js'
import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import config from '../electron-builder.config.js'

const validate = (configuration) => validateConfiguration(configuration, { isEnabled: false })

it("fits electron-builder's schema, and lets a Mac load SQLite's binding", { tags: 'long' }, async () => {
  await validate(config)
  await expect(validate({ ...config, mac: { ...config.mac, entitlement: '' } })).rejects.toThrow()
  for (const file of [config.mac.entitlements, config.mac.entitlementsInherit])
    expect(readFileSync(file, 'utf8')).toMatch(/cs\.disable-library-validation<\/key>\s*<true\/>/)
})
