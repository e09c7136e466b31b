import { CityScene } from '$lib/layout/city/city-scene';
import { cityFenceOf } from '$lib/layout/city/plots';
import { isCity } from '$lib/layout/city/streets';
import { Scene } from '$lib/layout/scene';
import type { Atlas } from '../graph/atlas';
import CityGround from './CityGround.svelte';
import Margins from './Margins.svelte';

export const atlas: Atlas = {
  sceneFor: (network, placement) => (isCity(network, placement) ? CityScene : Scene),
  fenceOf: (scene, inside) => cityFenceOf(scene as CityScene, inside),
  Ground: CityGround,
  Margins
};
