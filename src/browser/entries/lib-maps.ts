import * as L from 'leaflet';
import { drawMap } from '../view/map/leaflet-map';

Object.assign(document.currentScript!, { library: { ...L, drawMap } });
