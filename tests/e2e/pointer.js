// Works on the playground's picture with a mouse, or with a finger.

import { graphCard, button, expect, menu } from './fixtures.js';

export const PHONE = { viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true };

export function pointerOn(page, isFinger = false) {
  async function pointIn(locator, across = 0.5, down = 0.5) {
    const { x, y, width, height } = await locator.boundingBox();
    return [x + across * width, y + down * height];
  }
  const town = (name) => pointIn(graphCard(page).locator(`[data-vertex="${name}"]`));
  const ground = (...place) => pointIn(graphCard(page).locator('[data-view=graph]'), ...place);
  const click = (point) => (isFinger ? page.touchscreen.tap(...point) : page.mouse.click(...point));
  const press = (name) => button(page, name)[isFinger ? 'tap' : 'click']();

  async function swipe(from, to) {
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints });
    for (let step = 0; step <= 6; step++) {
      const [x, y] = from.map((start, axis) => start + ((to[axis] - start) * step) / 6);
      await touch(step ? 'touchMove' : 'touchStart', { x, y });
    }
    await touch('touchEnd');
  }

  async function drag(from, to) {
    if (isFinger) return swipe(from, to);
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 4 });
    await page.mouse.up();
  }

  return {
    town,
    ground,
    press,
    async beginDrawing() {
      if (isFinger) await press('Edit');
      await menu(page, 'New');
      await press('Drawing');
    },
    drag,
    async addTown(name, ...place) {
      const point = await ground(...place);
      await click(point);
      await expect(graphCard(page).locator(`[data-vertex="${name}"]`)).toBeVisible();
      return point;
    },
    clickTown: async (name) => click(await town(name)),
    async clickBridge(...names) {
      const [a, b] = [await town(names[0]), await town(names[1])];
      await click([(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]);
    },
    /** The limit is pressed on the keypad, unless it is to be typed. */
    async build(tail, head, limit, isTyped = false) {
      await drag(await town(tail), await town(head));
      if (isTyped) {
        await expect(page.getByLabel(/^\s*Capacity/)).toBeFocused();
        return page.keyboard.type(`${limit}\n`);
      }
      for (const digit of `${limit}`) await press(digit);
      await press('Add');
    }
  };
}
