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

/** What is being edited. `arcFrom` is a vertex that waits for the other end of its arc, and `typed` begins a vertex's name. */
type Selection = { vertex?: number; arc?: Arc; arcFrom?: number; typed?: string };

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
  /** It is dropped when vertices come or go, since their numbers change. */
  readonly #selection: { current: Selection };
  pull = $state.raw<Pull>();
  /** Why the last edit was not made. */
  readonly #refusal: { current: Message[] };
  /** What a new arc is offered. */
  lastCapacity?: number;
  /** Whether the press under way has closed a form, which is then all that a click on the ground does. */
  hasDismissed = false;
  #withNewVertex?: Network;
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
    return this.selection.vertex !== undefined || !!this.selection.arc;
  }

  async edit(edit: Edit): Promise<void> {
    this.#onedit();
    this.#refusal.current = [(await this.#editor.edit(edit)) ?? []].flat();
  }

  async addVertex(place?: Point): Promise<void> {
    await this.edit(addVertex(place));
    this.#withNewVertex = this.refusal.length ? undefined : this.#editor.doc.network;
  }

  /** Typing right after a vertex was added names it. Gives whether the key was used. */
  type(key: string): boolean {
    const { network } = this.#editor.doc;
    if (network !== this.#withNewVertex || this.#isHeld || !/^[\p{L}\d]$/u.test(key)) return false;
    this.selection = { vertex: network.size - 1, typed: key };
    return true;
  }

  pickVertex(vertex: number): void {
    const { arcFrom } = this.selection;
    if (this.#isHeld) return;
    if (arcFrom === undefined) this.selection = { vertex };
    else this.selection = vertex === arcFrom ? {} : { arc: [arcFrom, vertex] };
  }

  pickArc(arc: Arc): void {
    if (!this.#isHeld) [this.selection, this.#refusal.current] = [{ arc }, []];
  }

  clickGround(at: Point, scene: Scene): void {
    if (this.#isHeld || this.hasDismissed) return;
    const near = (scene.isAerial ? [] : scene.visible).find(
      (vertex) => distance(scene.spots[vertex], at) < 1.5 * scene.radius + 4
    );
    if (near !== undefined) this.pickVertex(near);
    else if (this.selection.arcFrom !== undefined) this.selection = {};
    else if (scene.isAerial) this.#refusal.current = [say.zoomToAdd()];
    else if (this.#editor.layout.drawing) this.addVertex(placeAt(at, scene));
  }

  drag(pull: Pull, scene: Scene, isOver: boolean): void {
    if (this.#isHeld) return;
    const { vertex, at, onto } = pull;
    this.pull = isOver ? undefined : pull;
    if (!isOver || onto === vertex || !scene.shows(at)) return;
    this.selection = onto === undefined ? {} : { arc: [vertex, onto] };
    if (onto !== undefined) return;
    const placement = this.#editor.layout.placement!;
    const points = placement.points.with(vertex, placeAt(at, scene));
    this.#editor.do({ kind: 'arrange', positions: { ...placement, points } });
  }

  /** An arc that does not exist yet is drawn over the graph. */
  get unbuilt(): Arc | undefined {
    const [{ arc }, { network }] = [this.selection, this.#editor.doc];
    return arc && !capacityOf(network, ...arc) && !capacityOf(network, ...turned(arc))
      ? arc
      : undefined;
  }
}

/** Which way an arc is to run, seen from the direction that it was picked in. */
export type ArcDirection = 'there' | 'both' | 'back';

export interface ArcFields {
  way: ArcDirection;
  /** 0 if it is yet to be built. */
  capacity: number;
  /** What the way back carries, if that is an arc of its own with another capacity. */
  otherCapacity: number;
}

export function arcFieldsAt(network: Network, arc: Arc, isTwoWayNetwork: boolean): ArcFields {
  const [there, back] = [arc, turned(arc)].map((way) => capacityOf(network, ...way));
  if (there !== back) return { way: 'there', capacity: there, otherCapacity: back };
  return { way: there || isTwoWayNetwork ? 'both' : 'there', capacity: there, otherCapacity: 0 };
}

/** The entries to set so that an arc runs `way` with `capacity`. A capacity of 0 removes it. */
export function arcChanges(
  network: Network,
  arc: Arc,
  way: ArcDirection,
  capacity: number
): { arc: Arc; capacity: number }[] {
  const { otherCapacity } = arcFieldsAt(network, arc, false);
  return [
    { arc, capacity: way === 'back' ? 0 : capacity },
    { arc: turned(arc), capacity: way === 'there' ? otherCapacity : capacity }
  ].filter((change) => change.capacity !== capacityOf(network, ...change.arc));
}
