import { installFromScriptTag } from '../api/install';

installFromScriptTag();
