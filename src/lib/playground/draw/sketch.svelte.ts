import { clamp, distance } from '$lib/layout/geometry';
import type { Scene } from '$lib/layout/scene';
import { DRAWING_MARGIN } from '$lib/layout/sizing';
import type { Message } from '$lib/messages/message';
import { capacityOf, turned, type Arc, type Network } from '$lib/network/network';
import { rounded, type Point } from '$lib/network/placement';
import { keyedState } from '$lib/ui/keyed-state.svelte';
import type { Pull } from '$lib/views/graph/graph-camera.svelte';
import type { DocumentEditor } from '../document/editor.svelte';
import { addVertex, type Edit } from '../document/edits';
import { say } from '../messages';

/** What is being edited. `bridgeFrom` is a town that waits for the other end of its bridge, and `typed` begins a town's name. */
type Selection = { town?: number; bridge?: Arc; bridgeFrom?: number; typed?: string };

/** A place in the margin comes onto the sheet, or the whole drawing would shrink to take it in. */
function placeAt(pixel: Point, scene: Scene): Point {
  const [least, most] = scene.extent;
  return rounded(
    scene.onSheet(pixel).map((value, axis) => {
      const within = clamp(value, least[axis], most[axis]);
      return Math.abs(within - value) <= DRAWING_MARGIN * scene.grain[axis] ? within : value;
    }) as Point
  );
}

/** What clicks, drags and keys on the picture mean while it is drawn on. */
export class Sketch {
  /** It is dropped when towns come or go, since their numbers change. */
  readonly #selection: { current: Selection };
  pull = $state.raw<Pull>();
  /** Why the last edit was not made. */
  readonly #refusal: { current: Message[] };
  /** What a new bridge is offered. */
  lastLimit?: number;
  /** Whether the press under way has closed a form, which is then all that a click on the ground does. */
  hasDismissed = false;
  #withNewTown?: Network;
  readonly #editor: DocumentEditor;
  readonly #onedit: () => void;

  constructor(editor: DocumentEditor, onedit: () => void) {
    [this.#editor, this.#onedit] = [editor, onedit];
    const { id, network } = $derived(editor.doc);
    const { size } = $derived(network);
    this.#selection = keyedState(() => [id, size], {});
    this.#refusal = keyedState(() => network, []);
  }

  get selection(): Selection {
    return this.#selection.current;
  }

  set selection(selection: Selection) {
    this.#selection.current = selection;
  }

  get refusal(): Message[] {
    return this.#refusal.current;
  }

  /** A form that is still open at the next click holds something that cannot be used, and must be mended or cancelled. */
  get #isHeld(): boolean {
    return this.selection.town !== undefined || !!this.selection.bridge;
  }

  async edit(edit: Edit): Promise<void> {
    this.#onedit();
    this.#refusal.current = [(await this.#editor.edit(edit)) ?? []].flat();
  }

  async addTown(place?: Point): Promise<void> {
    await this.edit(addVertex(place));
    this.#withNewTown = this.refusal.length ? undefined : this.#editor.doc.network;
  }

  /** Typing right after a town was added names it. Gives whether the key was used. */
  type(key: string): boolean {
    const { network } = this.#editor.doc;
    if (network !== this.#withNewTown || this.#isHeld || !/^[\p{L}\d]$/u.test(key)) return false;
    this.selection = { town: network.size - 1, typed: key };
    return true;
  }

  pickTown(town: number): void {
    const { bridgeFrom } = this.selection;
    if (this.#isHeld) return;
    if (bridgeFrom === undefined) this.selection = { town };
    else this.selection = town === bridgeFrom ? {} : { bridge: [bridgeFrom, town] };
  }

  pickBridge(bridge: Arc): void {
    if (!this.#isHeld) [this.selection, this.#refusal.current] = [{ bridge }, []];
  }

  clickGround(at: Point, scene: Scene): void {
    if (this.#isHeld || this.hasDismissed) return;
    const near = (scene.isAerial ? [] : scene.visible).find(
      (town) => distance(scene.spots[town], at) < 1.5 * scene.radius + 4
    );
    if (near !== undefined) this.pickTown(near);
    else if (this.selection.bridgeFrom !== undefined) this.selection = {};
    else if (scene.isAerial) this.#refusal.current = [say.zoomToAdd()];
    else if (this.#editor.layout.drawing) this.addTown(placeAt(at, scene));
  }

  drag(pull: Pull, scene: Scene, isOver: boolean): void {
    if (this.#isHeld) return;
    const { vertex, at, onto } = pull;
    this.pull = isOver ? undefined : pull;
    if (!isOver || onto === vertex || !scene.shows(at)) return;
    this.selection = onto === undefined ? {} : { bridge: [vertex, onto] };
    if (onto !== undefined) return;
    const placement = this.#editor.layout.placement!;
    const points = placement.points.with(vertex, placeAt(at, scene));
    this.#editor.do({ kind: 'arrange', positions: { ...placement, points } });
  }

  /** A bridge that does not exist yet is drawn over the graph. */
  get unbuilt(): Arc | undefined {
    const [{ bridge }, { network }] = [this.selection, this.#editor.doc];
    return bridge && !capacityOf(network, ...bridge) && !capacityOf(network, ...turned(bridge))
      ? bridge
      : undefined;
  }
}

/** Which way a bridge runs, seen from the arc that it was picked by. */
export type BridgeDirection = 'there' | 'both' | 'back';

export interface Bridge {
  way: BridgeDirection;
  /** 0 if it is yet to be built. */
  limit: number;
  /** What the way back carries, if that is an arc of its own with another limit. */
  otherLimit: number;
}

export function bridgeAt(network: Network, arc: Arc, isTwoWayNetwork: boolean): Bridge {
  const [there, back] = [arc, turned(arc)].map((way) => capacityOf(network, ...way));
  if (there !== back) return { way: 'there', limit: there, otherLimit: back };
  return { way: there || isTwoWayNetwork ? 'both' : 'there', limit: there, otherLimit: 0 };
}

/** The arcs to set so that a bridge runs `way` with `limit`. A limit of 0 removes it. */
export function bridgeChanges(
  network: Network,
  arc: Arc,
  way: BridgeDirection,
  limit: number
): { arc: Arc; capacity: number }[] {
  const { otherLimit } = bridgeAt(network, arc, false);
  return [
    { arc, capacity: way === 'back' ? 0 : limit },
    { arc: turned(arc), capacity: way === 'there' ? otherLimit : limit }
  ].filter((change) => change.capacity !== capacityOf(network, ...change.arc));
}
