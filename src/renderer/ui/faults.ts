/** Brings the user to the first field in `within` that shows an error. False if none does. */
export function revealFault(within: HTMLElement | null): boolean {
  const message = within?.querySelector('.field-error')
  if (!within || !message) return false
  within.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus()
  message.scrollIntoView({ block: 'nearest' })
  return true
}
