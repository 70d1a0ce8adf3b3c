/** Something the user gave is wrong. The message names the cause and is shown as it is. */
export class InputError extends Error {
  override readonly name = 'InputError'
}

/** Work was stopped on request. */
export class Cancelled extends Error {
  override readonly name = 'Cancelled'

  constructor() {
    super('Cancelled.')
  }
}
