import { installLegacy } from '../../legacy/install';

installLegacy();
