import axe from 'axe-core';

/** What axe rates serious or critical. A theme changes only colours and sizes, so the others get only those rules. */
export async function seriousFindings(page, within = 'html') {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  return page.evaluate(async (selector) => {
    const { dataset } = document.documentElement;
    const findings = [];
    for (const theme of ['dark', 'projector', 'light']) {
      dataset.theme = theme;
      const rules = theme === 'light' ? {} : { runOnly: ['color-contrast', 'scrollable-region-focusable'] };
      const { violations } = await window.axe.run(selector, { ...rules, resultTypes: ['violations'] });
      for (const { id, impact, nodes } of violations) {
        if (impact === 'serious' || impact === 'critical')
          findings.push(...nodes.map(({ html }) => `${theme}, ${id}: ${html.slice(0, 160)}`));
      }
    }
    return findings;
  }, within);
}

/** The controls that are under 24 px either way, the least that WCAG 2.2 allows. A label counts as part of its input. */
export function smallTargets(page) {
  return page.locator('button, select, input, summary, [role=slider], [role^=menuitem]').evaluateAll((controls) =>
    controls.flatMap((control) => {
      const { width, height } = (control.closest('label') ?? control).getBoundingClientRect();
      const small = control.checkVisibility() && Math.min(width, height) < 24;
      return small ? [`${width} × ${height}: ${control.outerHTML.slice(0, 120)}`] : [];
    }),
  );
}
