/** What XML cannot hold even as an escape: most control characters, and half of a surrogate pair. */
const forbidden = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Text that stays text, between tags or in an attribute of XML or HTML. */
export function escapeMarkup(text: string): string {
  const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
  return text.replace(forbidden, '\ufffd').replace(/[&<>"']/g, (character) => entities[character]);
}

/** HTML that shows a link's page within another. */
export function iframeCode(link: string, title: string): string {
  const allow = 'fullscreen; clipboard-write; cross-origin-isolated';
  const name = escapeMarkup(title.replace(/\s+/g, ' ').trim() || 'Meniscus');
  return `<iframe src="${escapeMarkup(link)}" title="${name}" width="100%" height="600" style="border: 0" allow="${allow}" loading="lazy"></iframe>`;
}
