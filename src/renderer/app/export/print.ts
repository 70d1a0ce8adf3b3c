/**
 * Opens the browser's print dialog on a report. Its frame inherits the window's content policy, which forbids a style
 * element, so the report's one style is handed over as an object.
 */
export async function printReport(url: string): Promise<void> {
  const response = await fetch(url)
  if (!response.ok) throw new Error('The report could not be fetched for printing.')
  const page = await response.text()
  const [element = '', rules = ''] = /<style>([^]*?)<\/style>/.exec(page) ?? []

  // Some browsers return from `print` with the dialog still open, so a frame stays until the next one replaces it.
  document.querySelector('iframe.printing')?.remove()
  const frame = Object.assign(document.createElement('iframe'), {
    className: 'printing',
    title: 'Report to print',
    inert: true,
  })
  Object.assign(frame.style, { position: 'fixed', top: '0', width: '0', height: '0', border: '0' })
  frame.sandbox.add('allow-same-origin', 'allow-modals')
  frame.srcdoc = page.replace(element, '')
  await new Promise((loaded) => {
    frame.addEventListener('load', loaded, { once: true })
    document.body.append(frame)
  })

  const view = frame.contentWindow as Window & typeof globalThis
  const sheet = new view.CSSStyleSheet()
  sheet.replaceSync(rules)
  view.document.adoptedStyleSheets = [sheet]
  view.print()
}
