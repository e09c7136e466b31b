import { button, expect, open, slider, test } from './fixtures.js';

/** Opens a lesson, and gives the means to find and operate its figures by name. */
export async function figuresOf(page, path) {
  await open(page, path);
  return (name) => {
    const scope = page.getByRole('figure', { name });
    return {
      scope,
      says: (text) => expect(scope.getByRole('status')).toContainText(text),
      /** Presses buttons, islands and signs by name, and towns of Table 1 by number. */
      async press(...names) {
        for (const name of names)
          await button(scope, typeof name === 'number' ? `Vertex ${name}` : name).click();
      },
      goTo: (step) => slider(scope).fill(`${step}`),
      signs: (role) => scope.locator(`.sign[data-role=${role}]`),
      reached: scope.locator('[data-view=graph] .vertex.reached'),
      notes: scope.locator('[data-view=graph] .note'),
      scale: scope.locator('.scale svg'),
      /** The island that the truck stands on. */
      truckAt: (island) =>
        expect
          .poll(async () => {
            const [truck, land] = await Promise.all(
              ['.truck', `[data-vertex=${island}]`].map((mark) => scope.locator(mark).boundingBox())
            );
            return (
              Math.hypot(
                truck.x + truck.width / 2 - land.x - land.width / 2,
                truck.y + truck.height - land.y - land.height / 2
              ) / land.width
            );
          })
          .toBeLessThan(0.3)
    };
  };
}

/** Tries the figures of one lesson in turn, on one load of it. `checks` holds a function for each title. */
export const tryFigures =
  (path, checks) =>
  async ({ page }) => {
    const figure = await figuresOf(page, path);
    for (const [title, check] of Object.entries(checks))
      await test.step(title, () => check(figure, page));
  };
