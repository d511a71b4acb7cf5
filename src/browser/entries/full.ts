import { installFromScriptTag } from '../api/install';
import { installLegacy } from '../legacy/install';

installFromScriptTag();
installLegacy();
