import type { Delivery } from '../../../shared/api/files'

/** Starts the download if there is one, and says where the file went. */
export function deliver(delivery: Delivery): string {
  if (delivery.kind === 'saved') return delivery.path
  Object.assign(document.createElement('a'), { href: delivery.url, download: delivery.name }).click()
  return delivery.name
}
