import { provideLibrary } from '../../ddg/libraries';
import { optional } from '../../page/optional';
import { play, playOnClick } from '../../view/audio/play-button';
import { audioPlayer } from '../../view/audio/sound';
import { createMapView } from '../../view/map/map-view';

Object.assign(optional, { createMapView, play, playOnClick });
provideLibrary('audio', audioPlayer);
