// Lets a newcomer choose numbers, letters or shapes on the home page, before their first puzzle.
import { part } from '../play/dom.js';
import { bindSettings, loadSettings } from '../play/settings.js';

bindSettings(part('symbol-choice'), loadSettings(), () => {});
