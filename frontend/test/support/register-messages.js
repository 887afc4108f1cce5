// Lets the unit tests import scripts that use messages.
import { register } from 'node:module';

register('./messages.js', import.meta.url);
