import { addBuiltIn } from '../../../shared/draw/renderer';
import viewTemplates from 'templates:views';
import { thePage } from '../../api/callers';
import { DDG } from '../../api/ddg';
import { provideLibrary } from '../../ddg/libraries';
import { optional } from '../../page/optional';
import { play, playOnClick } from '../../view/audio/play-button';
import { audioPlayer } from '../../view/audio/sound';
import { createMapView } from '../../view/map/map-view';

addBuiltIn(viewTemplates);
DDG.templates = thePage.renderer.builtIn;
Object.assign(optional, { createMapView, play, playOnClick });
provideLibrary('audio', audioPlayer);
